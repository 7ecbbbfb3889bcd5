"""Word files and workbooks are ZIP archives, whose members would otherwise carry the time of writing."""

import io
import zipfile

NO_DATE = (1980, 1, 1, 0, 0, 0)


def undated(archive: io.BytesIO) -> bytes:
    """The same content always gives the same bytes."""
    copy = io.BytesIO()
    with zipfile.ZipFile(archive) as source, zipfile.ZipFile(copy, "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name, NO_DATE), source.read(name), zipfile.ZIP_DEFLATED)
    return copy.getvalue()
