# Titles, symbols and messages are written in the words of NTC 2018. An earlier edition's results use its own.
wording:
  NTC2008:
    attore di comportamento: attore di struttura
    attori di comportamento: attori di struttura
    "V_S,eq": "V_s,30"
    "Vs,eq": "Vs,30"
