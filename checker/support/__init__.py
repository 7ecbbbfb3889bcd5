"""What every layer needs: bilingual text, errors, strict YAML, digests and safe writing."""
