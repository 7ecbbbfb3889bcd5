"""The words that offices put over a register's columns, beyond the vocabulary's own titles."""

# What a register means by these, whichever other facts have the same title.
EVERYDAY = {
    "name": ("Nome",),
    "date": ("Data progetto",),
    "site.lon": ("Long", "Lng"),
    "work.uses": ("Destinazione d'uso",),
    "declared.subsoil": ("Categoria di suolo", "Categoria del terreno", "Tipo di suolo", "Soil category"),
    "declared.vs_eq": ("Vs30", "Vs,eq", "Vs equivalente", "Vs,eq/Vs,30", "Vs,30/Vs,eq", "Vs,eq,30"),
    "ground.surveys.0.bedrock_depth_m": ("Substrato", "Bedrock", "Profondità del bedrock", "H substrato"),
    "ground.surveys.0.layers": ("Layers",),
    "ground.surveys.0.method": ("Method", "Metodo"),
    "liquefaction.water_table_m": ("water_table_m",),
    "masses.loads.0.load_kn": ("load_kn",),
    "geotechnics.beta": (
        "β from a specific study, where the code gives none",
        "β da studio specifico, dove le norme non lo forniscono",
    ),
    "site.coordinates": ("Coordinate", "Coordinates"),
    "work.height_m": ("Altezza dell'edificio",),
    "structure.storeys": ("N. piani",),
    "structure.q": ("Fattore di comportamento", "Fattore di struttura", "Fattore q", "Behaviour factor"),
}

# These mean the fact unless a fuller heading gives it, and are then the office's own.
LOOSE = {
    "date": ("Data",),
    "edition": ("Normativa", "Norma", "NTC", "Edizione"),
    "site.municipality": ("Codice ISTAT",),
    "structure.storeys": ("Piani",),
    "site.zone": ("Zona",),
    "work.uses": ("Destinazione", "Uso", "Use"),
    "work.floor_area_m2": ("Superficie",),
    "declared.use_class": ("Classe", "Class"),
    "declared.subsoil": (
        "Categoria",
        "Sottosuolo",
        "Suolo",
        "Terreno",
        "Tipo di terreno",
        "Tipo terreno",
        "Cat",
    ),
    "declared.topography": ("Topografia",),
}

# A heading with one of these is about the file, however much it resembles a fact: "Data protocollo".
OFFICE_WORDS = frozenset(
    """
    prot protocollo pratica fascicolo id codice note nota notes annotazioni osservazioni oggetto descrizione
    committente richiedente proprietario ditta impresa tecnico progettista direttore collaudatore geologo rup
    istruttore responsabile referente cognome residenza nascita indirizzo via localita frazione civico cap foglio
    particella mappale sub catastale urbanistica prg telefono email pec importo diritti oneri esito stato parere
    deposito presentazione arrivo scadenza rilascio collaudo sorteggio integrazione integrazioni anno intervento
    client owner address status remarks comments reference ref
    """.split()  # noqa: SIM905
)

FILLERS = frozenset(("di", "d", "del", "della", "dello", "dei", "delle", "alla", "a", "of", "the"))
