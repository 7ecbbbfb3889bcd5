"""One-dimensional, equivalent-linear site response in total stress."""

from checker.seismic.site_response.analysis import SiteResponse, site_response

__all__ = ["SiteResponse", "site_response"]
