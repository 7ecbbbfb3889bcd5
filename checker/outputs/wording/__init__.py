"""What every output says of a result, in one wording."""
