"""Writes schemas/*.schema.json from the models and the vocabulary. Run it after changing either."""

from checker.assessment.rules import rulebook_with
from checker.model.schemas import schema_files
from checker.support.atomic import write_atomically
from checker.support.shipped import SHIPPED

if __name__ == "__main__":
    for name, text in schema_files(rulebook_with().vocabulary).items():
        write_atomically(SHIPPED / "schemas" / name, text.encode())
