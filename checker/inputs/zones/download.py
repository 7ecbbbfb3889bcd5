"""Fetches the national zone table. Nothing else in the program uses the network."""

import html
import re
import ssl
import time
from http.client import HTTPException, HTTPResponse
from urllib import request
from urllib.error import HTTPError, URLError
from urllib.parse import quote, unquote, urljoin, urlsplit

from checker.inputs.tables.decoding import MEGABYTE, Content
from checker.inputs.tables.finding import MAX_TABLE_BYTES
from checker.support.errors import InputError, refusal
from checker.support.text import Text
from checker.support.version import __version__

# The file's own address changes with each issue, so it is looked for on the page.
PAGE = "https://rischi.protezionecivile.gov.it/it/sismico/attivita/classificazione-sismica/"
TIMEOUT_S = 30.0

_LINK = re.compile(
    r"""href\s*=\s*["']([^"'<>]{0,300}classificazion[^"'<>]{0,200}?\.(csv|xlsx))(\?[^"'<>]{0,200})?["']""",
    re.I,
)
_CHUNK_BYTES = 1 << 16


def download(address: str, timeout_s: float = TIMEOUT_S) -> Content:
    """The table at an address, or the one that the page there links to on its own site."""
    deadline = time.monotonic() + timeout_s
    address, data = _fetch(address, deadline)
    if data.lstrip(b"\xef\xbb\xbf \t\r\n")[:1] == b"<":
        address, data = _fetch(_linked_table(address, data.decode(errors="replace")), deadline)
    return Content(unquote(urlsplit(address).path).rpartition("/")[2] or "classificazione-sismica.csv", data)


def _linked_table(page: str, text: str) -> str:
    found = sorted(_LINK.findall(text), key=lambda link: link[1].lower())
    links = (urljoin(page, quote(html.unescape(path + query), safe="/:%?&=")) for path, _, query in found)
    if link := next((link for link in links if urlsplit(link)[:2] == urlsplit(page)[:2]), None):
        return link
    raise refusal(
        "the page has no link to the table.",
        "la pagina non contiene il collegamento alla tabella.",
        file=page,
    )


def _fetch(address: str, deadline: float) -> tuple[str, bytes]:
    """The address that answered, after any redirection, and its content."""
    opener = request.OpenerDirector()
    # Without the default handlers for file: and ftp: addresses.
    for handler in (
        *(request.ProxyHandler, request.HTTPHandler, request.HTTPSHandler, request.UnknownHandler),
        *(request.HTTPRedirectHandler, request.HTTPDefaultErrorHandler, request.HTTPErrorProcessor),
    ):
        opener.add_handler(handler())
    try:
        asked = request.Request(address, headers={"User-Agent": f"ntc-checker/{__version__}"})
        with opener.open(asked, timeout=max(deadline - time.monotonic(), 0.1)) as response:
            if asked.type == "https" and urlsplit(response.url).scheme != "https":
                raise ValueError("redirected from https to http")
            return response.url, _body(response, address, deadline)
    except InputError:
        raise
    except (OSError, HTTPException, ValueError) as error:
        reason = _reason(error)
        raise refusal(
            f"the download failed ({reason.en}).", f"il download non è riuscito ({reason.it}).", file=address
        ) from None


def _reason(error: Exception) -> Text:
    if isinstance(error, HTTPError):
        return Text(f"HTTP {error.code}", f"HTTP {error.code}")
    cause = error.reason if isinstance(error, URLError) else error
    if isinstance(cause, TimeoutError):
        return Text("timed out", "tempo scaduto")
    if isinstance(cause, ssl.SSLError):
        return Text("no secure connection could be made", "impossibile stabilire una connessione sicura")
    if isinstance(cause, OSError):
        return Text("the server cannot be reached", "il server non è raggiungibile")
    if isinstance(cause, HTTPException):
        return Text("the answer is incomplete", "la risposta è incompleta")
    return Text(
        "the address is not a usable http or https one", "l'indirizzo http o https non è utilizzabile"
    )


def _body(response: HTTPResponse, address: str, deadline: float) -> bytes:
    data = bytearray()
    while (response.length or 0) + len(data) <= MAX_TABLE_BYTES:
        if time.monotonic() > deadline:
            raise TimeoutError
        if not (chunk := response.read1(_CHUNK_BYTES)):
            if response.length:
                raise HTTPException
            return bytes(data)
        data += chunk
    limit = MAX_TABLE_BYTES // MEGABYTE
    raise refusal(
        f"the download is over the limit of {limit} MB.",
        f"il download supera il limite di {limit} MB.",
        file=address,
    )
