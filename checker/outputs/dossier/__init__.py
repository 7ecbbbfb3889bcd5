"""The dossier: a result laid out as blocks, which the PDF and the HTML templates both print."""
