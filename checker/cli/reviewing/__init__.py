"""The commands that judge a submission and answer its designer."""
