# Industry, offices and trade.
terms:
  work.uses:
    - means: factory
      words: >-
        industriale, artigianale, produttivo, produttiva, manifatturiero, officina, autofficina, carrozzeria, falegnameria, segheria,
        fonderia, acciaieria, cartiera, conceria, vetreria, tipografia, lavanderia, cementificio, calzaturificio, mobilificio,
        maglificio, pastificio, panificio industriale, biscottificio, salumificio, prosciuttificio, mangimificio, conservificio,
        birrificio, caseificio, latteria, oleificio, frantoio, cantina vinicola, cantina vitivinicola, cantina sociale,
        cantina di vinificazione, vinificazione, distilleria, macello, mattatoio, cantiere navale, centrale di betonaggio,
        impianto di betonaggio, lavorazione, confezionamento, imbottigliamento, reparto produzione, pipe rack, solvente, verniciatura,
        stampaggio, centro revisioni, factory, workshop, industrial, winery
    - {means: factory, vague: true, words: "mulino, molino, fornace"}
    - means: factory
      role: lesser
      words: capannone, stabilimento, carroponte, shed
    - {means: factory, role: lesser, within: {school: school, university: university}, words: laboratorio}
    - means: hazardous_plant
      words: >-
        impianto chimico, stabilimento chimico, industria chimica, petrolchimico, polveriera,
        fuoco d'artificio, fuoco artificiale, munizione, pirotecnico, pirotecnica, esplosivo,
        sostanza pericolosa, rifiuto pericoloso, sostanza tossica, gas tossico, galvanica, chemical plant
    - {means: hazardous_plant, implies: {major_accident_risk: true}, words: "rischio di incidente rilevante, Seveso III, direttiva Seveso"}
    - {role: filler, implies: {major_accident_risk: true, upper_tier_plant: true}, words: "soglia superiore"}
    - {role: filler, implies: {major_accident_risk: true, upper_tier_plant: false}, words: "soglia inferiore"}
    - means: warehouse
      role: lesser
      words: magazzino, deposito, stoccaggio, cella frigorifera, scaffalatura, hangar, store, storage
    - {means: warehouse, words: "logistica, logistico, magazzino automatico, magazzino autoportante, interporto"}
    - {means: warehouse, role: accessory, words: "cantina, cellar"}
    - means: equipment_depot
      role: lesser
      words: rimessa, ricovero mezzi, deposito mezzi, rimessa mezzi, ricovero automezzi, deposito automezzi, autoparco
    - {means: equipment_depot, words: "deposito autobus, rimessa autobus, magazzino comunale, deposito comunale, autorimessa comunale, casa cantoniera"}
    - means: service_station
      words: >-
        distributore, distributore di carburante, impianto di distribuzione carburante, impianto carburante, stazione di servizio,
        area di servizio, stazione di rifornimento, autolavaggio, petrol station, filling station

    - means: office
      role: lesser
      words: ufficio, palazzina uffici, office
    - {means: office, words: "direzionale, terziario, studio professionale, sede aziendale, coworking, call center, data center"}
    - {means: bank, words: "istituto di credito, istituto bancario, agenzia bancaria, sportello bancario, cassa di risparmio, credito cooperativo, bank"}
    - {means: bank_head_office, words: "sede centrale della banca, direzione generale della banca"}
    - {means: post_office, words: "poste italiane, centro di smistamento postale, postale"}

    - means: shop
      named: true
      words: >-
        commerciale, negozio, bottega, punto vendita, struttura di vendita, media struttura di vendita, esercizio di vicinato,
        supermercato, minimarket, discount, ipermercato, farmacia, panificio, macelleria, tabaccheria, edicola, chiosco, showroom,
        concessionaria, autosalone, spaccio, garden center, parrucchiere, centro estetico, shop, retail, pharmacy
    - {means: shop, implies: {large_retail_structure: true}, words: "grande struttura di vendita"}
    - {means: shopping_centre, words: "parco commerciale, galleria commerciale, outlet, mall"}
    - {means: covered_market, words: "mercato ortofrutticolo, mercato ittico, mercato rionale, mercato all'ingrosso"}
    - means: restaurant
      named: true
      words: >-
        ristorante, ristorazione, pizzeria, trattoria, osteria, bar, caffetteria, pub, birreria, gelateria, pasticceria, enoteca,
        tavola calda, fast food, punto ristoro, pubblico esercizio, sala ricevimenti, sala banchetti, somministrazione, mensa aziendale, cafe
    - {means: restaurant, role: lesser, beside: {education: school_canteen}, words: "mensa, refettorio, centro cottura, canteen"}
    - {means: public_car_park, role: lesser, beside: {dwelling: private_garage}, words: "parcheggio, car park"}
    - {means: public_car_park, words: "autosilo, parcheggio di scambio, parcheggio scambiatore, parcheggio ad uso pubblico, parcheggio interrato pubblico"}
