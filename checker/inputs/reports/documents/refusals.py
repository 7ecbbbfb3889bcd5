"""Why a file cannot be read, and what to do about it."""

from checker.inputs.reports.documents.limits import MAX_XML_BYTES, MEGABYTE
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
    limit = MAX_XML_BYTES // MEGABYTE
    return refusal(
        f"holds over {limit} MB of text and markup. Save it as PDF.",
        f"contiene oltre {limit} MB di testo e formattazione. Salvarlo come PDF.",
        file=name,
    )
