"""What the place sources do not say. Model-compiled."""

# Slug, a point on each main island and how far around it (km) islets belong to it. Sardinia is its region.
ISLAND_ANCHORS = [
    ("arcipelago-toscano", 42.79, 10.34, 21),  # Elba, Palmaiola, Cerboli
    ("arcipelago-toscano", 42.33, 10.31, 22),  # Montecristo, Scoglio d'Affrica
    ("arcipelago-toscano", 42.59, 10.08, 5),  # Pianosa
    ("arcipelago-toscano", 42.35, 10.90, 7),  # Giglio
    ("arcipelago-toscano", 42.25, 11.10, 4),  # Giannutri
    ("arcipelago-toscano", 43.04, 9.82, 6),  # Capraia
    ("arcipelago-toscano", 43.43, 9.90, 4),  # Gorgona
    ("arcipelago-toscano", 42.57, 10.89, 3),  # Formiche di Grosseto
    ("egadi", 37.97, 12.22, 19),
    ("pantelleria", 36.79, 12.00, 10),
    ("lampedusa", 35.51, 12.60, 30),  # with Lampione
    ("linosa", 35.865, 12.866, 5),
    ("ponza", 40.91, 12.96, 16),  # with Gavi and La Botte
    ("palmarola", 40.936, 12.858, 3),
    ("zannone", 40.97, 13.056, 2),
    ("ventotene", 40.794, 13.428, 2),
    ("santo-stefano", 40.79, 13.455, 1),
    ("ustica", 38.706, 13.177, 5),
    ("tremiti", 42.12, 15.50, 28),  # with Pianosa
    ("alicudi", 38.541, 14.352, 4),
    ("filicudi", 38.57, 14.562, 6),
    ("panarea", 38.636, 15.067, 7),
    ("stromboli", 38.791, 15.21, 6),
    ("lipari", 38.482, 14.94, 7),
    ("vulcano", 38.399, 14.967, 5),
    ("salina", 38.559, 14.836, 5),
]
ISLAND_REGION = "sardegna"

# (lon, lat) where the land border meets the sea, and a point in each enclave.
BORDER_ENDS = ((7.5298, 43.7843), (13.7226, 45.5950))
SAN_MARINO, VATICAN, CAMPIONE = (12.46, 43.94), (12.4532, 41.9036), (8.972, 45.969)

# Mergers later than the boundaries: the present code, and the codes of the 2022 file that it covers.
MERGED = {
    "005122": ("005079", "005110"),
    "012144": ("012009", "012018", "012095"),
    "013256": ("013199", "013228"),
    "018026": ("018002",),
    "024128": ("024044", "024103"),
    "025075": ("025002", "025070"),
    "028108": ("028022", "028098"),
}
# Cut from a municipality that still exists: Misiliscemi from Trapani.
DETACHED = {"081025": "081021"}

# Former municipalities that GeoNames does not place, or places just over a border, with their successors.
SUCCESSORS = {
    "Acquacanina": "Fiastra",
    "Alluvioni Cambiò": "Alluvioni Piovera",
    "Bigarello": "San Giorgio Bigarello",
    "Bleggio Inferiore": "Comano Terme",
    "Canevino": "Colli Verdi",
    "Carrara Santo Stefano": "Due Carrare",
    "Casasco d'Intelvi": "Centro Valle Intelvi",
    "Castel Colonna": "Trecastelli",
    "Castello di Serravalle": "Valsamoggia",
    "Colcavagno": "Montiglio Monferrato",
    "Contarina": "Porto Viro",
    "Crosa": "Lessona",
    "Cursolo-Orasso": "Valle Cannobina",
    "Darè": "Porte di Rendena",
    "Donada": "Porto Viro",
    "Fiordimonte": "Valfornace",
    "Germasino": "Gravedona ed Uniti",
    "Granaglione": "Alto Reno Terme",
    "Ivano-Fracena": "Castel Ivano",
    "Lomaso": "Comano Terme",
    "Mezzani": "Sorbolo Mezzani",
    "Molvena": "Colceresa",
    "Monteciccardo": "Pesaro",
    "Monteveglio": "Valsamoggia",
    "Montoro Inferiore": "Montoro",
    "Pistolesa": "Valdilana",
    "Prestine": "Bienno",
    "Quero Vas": "Setteville",
    "Quittengo": "Campiglia Cervo",
    "San Paolo Cervo": "Campiglia Cervo",
    "Sant'Abbondio": "San Siro",
    "Santa Maria Rezzonico": "San Siro",
    "Scandeluzza": "Montiglio Monferrato",
    "Tapogliano": "Campolongo Tapogliano",
    "Valsecca": "Sant'Omobono Terme",
    "Valverde": "Colli Verdi",
    "Vergemoli": "Fabbriche di Vergemoli",
    "Zambana": "Terre d'Adige",
}
# Long-abolished ones that their position would give to the wrong successor.
MISPLACED = {"Covelo", "Laudes", "Moerna", "San Giacomo"}

EVERYDAY_NAMES = {
    "Reggio nell'Emilia": ["Reggio Emilia"],
    "Reggio di Calabria": ["Reggio Calabria"],
    "L'Aquila": ["Aquila"],
    "Roma": ["Roma Capitale", "Rome"],
    "Milano": ["Milan"],
    "Napoli": ["Naples"],
    "Torino": ["Turin"],
    "Firenze": ["Florence"],
    "Venezia": ["Venice"],
    "Genova": ["Genoa"],
    "Padova": ["Padua"],
    "Aosta": ["Aoste"],
}
PROVINCE_NAMES = {
    "AO": ["Aosta"],
    "AQ": ["Aquila"],
    "BZ": ["Alto Adige", "Südtirol"],
    "FC": ["Forlì", "Forlì e Cesena", "FO"],
    "MB": ["Monza", "Monza e Brianza", "Monza Brianza"],
    "MS": ["Massa", "Massa e Carrara"],
    "PU": ["Pesaro", "Pesaro Urbino", "PS"],
    "RC": ["Reggio di Calabria"],
    "RE": ["Reggio Emilia"],
    "RM": ["Roma Capitale", "Rome"],
    "VB": ["Verbania", "VCO"],
}
# Sardinian provinces that are not in the 2024 list but are in use before and after it.
OTHER_PROVINCES = {
    "CI": ["Carbonia-Iglesias", "Sulcis Iglesiente"],
    "OG": ["Ogliastra"],
    "OT": ["Olbia-Tempio", "Gallura Nord-Est Sardegna", "Gallura"],
    "VS": ["Medio Campidano"],
}
