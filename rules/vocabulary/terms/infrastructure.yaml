# Roads, railways, earthworks, water, waste, energy and communications.
terms:
  work.uses:
    - means: road
      role: way
      words: >-
        strada, stradale, strada provinciale, strada comunale, strada vicinale, SP, viabilità, carreggiata, rotatoria, svincolo,
        tangenziale, circonvallazione, bretella, raccordo, superstrada, road
    - {means: road, role: way, implies: {state_competence: true}, words: "strada statale, SS"}
    - {means: road, role: way, implies: {regional_road: true}, words: "strada regionale"}
    - {means: road, role: way, implies: {road_type: A}, words: "autostrada, autostradale, motorway"}
    - {means: road_bridge, role: apart, vague: true, words: "ponte, bridge"}
    - means: road_bridge
      role: apart
      words: ponte stradale, ponte carrabile, ponticello, viadotto, cavalcavia, cavalcaferrovia, sovrappasso, sottovia, viaduct, overpass
    - {means: road_bridge, role: apart, implies: {road_type: A}, words: "viadotto autostradale, ponte autostradale"}
    - {means: road_tunnel, role: apart, words: "galleria stradale, galleria artificiale, galleria paramassi, traforo"}
    - {means: road_tunnel, role: way, words: "galleria, tunnel"}
    - means: roadside_structure
      role: apart
      words: >-
        sottopasso, sottopassaggio, tombino, tombotto, scatolare, barriera antirumore, barriera acustica, barriera fonoassorbente,
        barriera stradale, portale segnaletico, portale per segnaletica, pannello a messaggio variabile, casello, underpass, culvert
    - {means: roadside_structure, role: part, words: "torre faro, palo di illuminazione"}
    - means: footbridge
      role: apart
      words: >-
        passerella, ponte pedonale, ponte ciclopedonale, ponte ciclo pedonale, ponte ciclabile, ponte tibetano, sovrappasso pedonale,
        sovrappasso ciclopedonale, footbridge
    - {means: other_structure, role: way, words: "pista ciclabile, pista ciclopedonale, percorso ciclopedonale, ciclovia, marciapiede"}
    - {means: railway, role: way, words: "ferrovia, ferroviario, ferroviaria, linea ferroviaria, binario, railway"}
    - means: railway_bridge
      role: apart
      words: ponte ferroviario, viadotto ferroviario, ponte della ferrovia, sottopasso ferroviario, sottovia ferroviario
    - {means: railway_station, words: "fabbricato viaggiatori, fermata ferroviaria, stazione FS, stazione dei treni, train station"}
    - {means: bus_station, words: "stazione degli autobus, stazione delle corriere, stazione autolinee, terminal bus, terminal autobus, bus station"}
    - {means: minor_work, role: apart, words: "pensilina autobus, pensilina fermata, pensilina di attesa, bus shelter"}
    - {means: metro_station, words: "metropolitana"}
    - {means: cableway, words: "seggiovia, cabinovia, telecabina, funicolare, sciovia, impianto di risalita, impianto a fune"}
    - {means: airport, words: "aeroportuale"}
    - {means: heliport, words: "elisuperficie, elisoccorso"}
    - {means: port, vague: true, words: "porto, port"}
    - {means: port, words: "portuale, porto turistico, porto commerciale, banchina portuale, molo, darsena, diga foranea"}
    - {means: maritime_station, words: "terminal crociere, terminal traghetti"}

    - means: retaining_wall
      role: apart
      words: >-
        muro di sostegno, muro di contenimento, muro di controripa, muro di sottoscarpa, muro controterra, muro a gravità, muro a mensola,
        opera di sostegno, opera di contenimento, struttura di sostegno, struttura di contenimento, paratia, berlinese, palancolata,
        palificata, diaframma, gabbionata, gabbione, terra armata, terra rinforzata, terrapieno, retaining wall, sheet pile
    - {means: retaining_wall, role: accessory, words: "muro, wall"}
    - means: earthwork
      role: apart
      words: >-
        versante, pendio, scarpata, frana, movimento franoso, dissesto idrogeologico, costone, rupe, falesia, chiodatura, parete rocciosa, paramassi,
        caduta massi, paravalanghe, vallo, fronte di scavo, sbancamento, rilevato, slope, landslide, embankment
    - {means: other_structure, role: part, words: "fondazione, platea, plinto, basamento, micropalo, palo di fondazione, sottofondazione, foundation"}

    - means: hydraulic_work
      role: apart
      words: >-
        opera idraulica, argine, arginatura, arginale, muro d'argine, muro di sponda, muro spondale, sponda, spondale, scogliera, pennello, canale,
        scolmatore, tombinatura, tombinamento, intubamento, tombamento, chiavica, paratoia, idrovora, impianto idrovoro, impianto di sollevamento,
        stazione di sollevamento, stazione di pompaggio, vasca di laminazione, vasca di prima pioggia, vasca volano, vasca irrigua, irriguo, bonifica idraulica,
        galleria idraulica, galleria di derivazione, condotta, fognatura, fognario, fognaria, collettore, pontile, levee, sewer
    - {means: other_structure, role: accessory, words: "vasca, cisterna, serbatoio, ciminiera, camino industriale, traliccio, torre, gru, pesa a ponte, tank"}
    - {means: weir, role: apart, words: "briglia, sbarramento, cassa di espansione, cassa di laminazione, invaso, laghetto collinare, bacino di accumulo, traversa fluviale"}
    - {means: weir, vague: true, role: apart, words: "traversa"}
    - means: aqueduct
      role: apart
      words: >-
        acquedotto, acquedottistico, serbatoio idrico, serbatoio pensile, serbatoio idropotabile, torre piezometrica, torrino piezometrico,
        potabilizzatore, potabilizzazione, acqua potabile, opera di presa, adduttrice, water tower
    - {means: water_network, role: apart, words: "rete idrica, condotta idrica"}
    - {means: wastewater_plant, words: "depurazione, acque reflue, trattamento reflui, trattamento acque, vasca di ossidazione, sedimentatore, sewage works"}
    - means: waste_plant
      words: >-
        isola ecologica, ecocentro, centro di raccolta, piattaforma ecologica, stazione ecologica, compostaggio, rifiuto,
        autodemolizione, recycling centre

    - {means: power_plant, role: part, words: "fotovoltaico, fotovoltaica, pannello solare, solar panel"}
    - means: power_plant
      role: apart
      words: >-
        impianto fotovoltaico a terra, parco fotovoltaico, campo fotovoltaico, centrale fotovoltaica, parco solare, agrivoltaico,
        agrovoltaico, inseguitore solare, tracker, idroelettrico, idroelettrica, centrale elettrica, BESS, solar farm
    - {means: thermal_power_plant, role: apart, words: "termoelettrico, termoelettrica, centrale a biomassa, impianto a biomassa, biogas, turbogas, centrale geotermica"}
    - {means: cogeneration_plant, words: "cogenerazione, cogeneratore, teleriscaldamento"}
    - {means: wind_turbine, role: apart, words: "eolico, eolica, minieolico, aerogeneratore, wind farm"}
    - means: substation
      role: apart
      words: cabina elettrica, cabina di trasformazione, cabina di consegna, cabina enel, stazione elettrica, sottostazione, substation
    - {means: substation, role: apart, implies: {voltage: medium}, words: "cabina MT, cabina elettrica MT, cabina di trasformazione MT, cabina secondaria"}
    - {means: substation, role: apart, implies: {voltage: high}, words: "cabina primaria, stazione elettrica AT, sottostazione AT, sottostazione elettrica AT"}
    - {means: power_line, role: apart, words: "elettrodotto, linea elettrica"}
    - means: fuel_plant
      words: >-
        raffineria, rigassificatore, deposito di carburante, deposito di combustibile, deposito di GPL, deposito di oli minerali,
        deposito petrolifero, biometano, centrale di compressione gas, refinery
    - {means: fuel_pipeline, role: apart, words: "gasdotto, metanodotto, oleodotto, cabina REMI, cabina di riduzione, cabina del gas, gruppo di riduzione, cabina di decompressione"}
    - means: telecom_tower
      role: apart
      words: >-
        stazione radio base, stazione radiobase, SRB, antenna, ponte radio, ripetitore, palo porta antenne, telefonia, telecomunicazione,
        radiotelevisivo, radiotelevisiva, radio mast
    - {means: telecom_facility, words: "centrale telefonica"}
