"""Array numerics. Pure: reads no rules and is handed its constants."""
