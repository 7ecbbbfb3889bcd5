"""Figures as SVG, the same for the PDF, the HTML dossier and the web page."""
