"""What the command line, the web page and the Python API share: files in, files out."""
