"""Why the system, a formula or the YAML parser gave up. They say it in English only."""

import errno

from checker.support.text import Text

_OF_THE_SYSTEM = {
    errno.ENOENT: "il file o la cartella non esiste",
    errno.EACCES: "permesso negato",
    errno.EPERM: "operazione non consentita",
    errno.EEXIST: "esiste già",
    errno.EISDIR: "è una cartella",
    errno.ENOTDIR: "non è una cartella",
    errno.ENOSPC: "spazio su disco esaurito",
    errno.EROFS: "disco in sola lettura",
    errno.ENAMETOOLONG: "nome troppo lungo",
    errno.EINVAL: "nome o argomento non valido",
    errno.EBUSY: "risorsa occupata",
    errno.ELOOP: "troppi collegamenti simbolici",
    errno.EADDRINUSE: "indirizzo già in uso",
    errno.EADDRNOTAVAIL: "indirizzo non disponibile",
}
_OF_A_FORMULA: dict[type[Exception], str] = {
    ZeroDivisionError: "divisione per zero",
    OverflowError: "numero troppo grande",
    RecursionError: "riferimento circolare",
    ValueError: "valore fuori dal dominio della funzione",
}
_OF_YAML = {
    "cannot start any token": "carattere non ammesso in questo punto, ad esempio una tabulazione",
    "tab character": "tabulazione nel rientro",
    "mapping values are not allowed": "due punti non ammessi in questo punto",
    "expected ':'": "mancano i due punti",
    "',' or ']'": "manca una virgola o la parentesi ]",
    "',' or '}'": "manca una virgola o la parentesi }",
    "end of stream": "virgolette o parentesi non chiuse",
    "escape": "barra rovesciata non valida tra virgolette doppie",
    "control characters": "carattere di controllo",
    "special characters": "carattere di controllo",
    "expected key": "rientro incoerente",
    "block end": "rientro incoerente",
    "'-' indicator": "rientro incoerente in un elenco",
}


def reason_for(error: Exception) -> Text:
    if isinstance(error, OSError):
        italian = _OF_THE_SYSTEM.get(error.errno or 0, f"errore di sistema n. {error.errno or 0}")
        return Text(error.strerror or str(error), italian)
    known = (italian for kind, italian in _OF_A_FORMULA.items() if isinstance(error, kind))
    return Text(str(error), next(known, "valore di tipo inatteso"))


def yaml_reason(problem: str) -> Text:
    return Text(problem, next((it for en, it in _OF_YAML.items() if en in problem), "errore di sintassi"))
