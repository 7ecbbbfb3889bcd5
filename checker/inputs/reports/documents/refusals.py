"""Why a file cannot be read, and what to do about it."""

from checker.inputs.reports.documents.limits import (
    MAX_MEMBERS,
    MAX_NESTING,
    MAX_PAGES,
    MAX_UNPACKED_BYTES,
)
from checker.inputs.tables.decoding import MEGABYTE
from checker.support.errors import InputError, refusal


def damaged(name: str) -> InputError:
    return refusal(
        "is damaged or incomplete. Download or save it again.",
        "è danneggiato o incompleto. Scaricarlo o salvarlo di nuovo.",
        file=name,
    )


def encrypted(name: str) -> InputError:
    return refusal(
        "is encrypted or protected by a password. Ask for a copy without one.",
        "è cifrato o protetto da password. Richiederne una copia non protetta.",
        file=name,
    )


def unknown_compression(name: str) -> InputError:
    return refusal(
        "is compressed in a way that is not read. Unpack it and give the files inside.",
        "è compresso in un formato che non viene letto. Estrarlo e indicare i file che contiene.",
        file=name,
    )


def too_much_text(name: str) -> InputError:
    return refusal(
        "is over the limit on text and markup. Save it as PDF.",
        "supera il limite previsto per testo e formattazione. Salvarlo come PDF.",
        file=name,
    )


def too_big_unpacked(name: str) -> InputError:
    limit = MAX_UNPACKED_BYTES // MEGABYTE
    return refusal(
        f"is over the limit of {limit} MB once unpacked. Give the reports alone.",
        f"una volta decompresso supera il limite di {limit} MB. Indicare le sole relazioni.",
        file=name,
    )


def too_deep(name: str) -> InputError:
    return refusal(
        f"has archives or envelopes nested more than {MAX_NESTING} deep. Unpack it and give the reports.",
        f"contiene più di {MAX_NESTING} livelli di archivi o buste. Estrarlo e indicare le relazioni.",
        file=name,
    )


def too_many_pages(name: str) -> InputError:
    return refusal(
        f"is over the limit of {MAX_PAGES} pages. Give the part that states the seismic action.",
        f"supera il limite di {MAX_PAGES} pagine. Indicare la parte che riporta l'azione sismica.",
        file=name,
    )


def too_many_files(name: str) -> InputError:
    return refusal(
        f"holds more than {MAX_MEMBERS} files. Give the reports alone.",
        f"contiene più di {MAX_MEMBERS} file. Indicare le sole relazioni.",
        file=name,
    )


def old_word(name: str) -> InputError:
    return refusal(
        "is in the old Word format (.doc), which is not read. Open it and save it as PDF or DOCX.",
        "è nel vecchio formato di Word (.doc), che non viene letto. Aprirlo e salvarlo come PDF o DOCX.",
        file=name,
    )


def no_document(name: str) -> InputError:
    return refusal(
        "is not in a format that is read. If it is a report, save it as PDF or DOCX.",
        "non è in un formato che viene letto. Se è una relazione, salvarla come PDF o DOCX.",
        file=name,
    )


def attached(name: str) -> InputError:
    return refusal(
        "is attached to a PDF, and was not read. Save it as a file of its own, and give that too.",
        "è allegato a un PDF e non è stato letto. Salvarlo come file a sé e indicare anche quello.",
        file=name,
    )


def dossier(name: str) -> InputError:
    return refusal(
        "is a dossier of this program, not a designer's report. To verify it, use `ntc verify`.",
        "è un fascicolo di questo programma, non una relazione di progetto. Per verificarlo usare `ntc verify`.",
        file=name,
    )
