# Government, rescue, health, schools, worship, culture and sport.
terms:
  work.uses:
    - means: town_hall
      words: >-
        palazzo municipale, sede municipale, residenza municipale, casa comunale, casa municipale, edificio municipale, ufficio comunale,
        sede del comune, palazzo del comune, ufficio del comune, ufficio tecnico comunale, delegazione comunale, sala consiliare, anagrafe, city hall
    - {means: provincial_office, words: "palazzo della provincia, sede della città metropolitana, ufficio provinciale, ufficio della provincia"}
    - {means: regional_office, words: "palazzo della regione, ufficio regionale, ufficio della regione, consiglio regionale, giunta regionale"}
    - {means: mountain_community_office, words: "comunità montana, unione montana"}
    - {means: government_office, words: "agenzia delle entrate, agenzia delle dogane, dogana, motorizzazione civile, soprintendenza, ufficio statale"}
    - {means: public_office, words: "INPS, INAIL, camera di commercio, centro per l'impiego, unione dei comuni, ente pubblico"}
    - {means: public_office, role: lesser, words: "edificio pubblico, edificio comunale, fabbricato comunale, immobile comunale"}
    - {means: public_office, implies: {hosts_emergency_functions: true}, role: lesser, words: "edificio strategico"}
    - role: filler
      implies: {hosts_emergency_functions: true}
      words: >-
        area di ricovero, centro di ricovero, ricovero della popolazione, accoglienza della popolazione, gestione dell'emergenza,
        gestione delle emergenze, funzione strategica, funzioni strategiche, interesse strategico
    - role: filler
      implies: {emergency_plans: municipal}
      words: piano di protezione civile, piano comunale di protezione civile, piano di emergenza, piano comunale di emergenza
    - {role: filler, implies: {heritage_listed: true}, words: "bene vincolato, bene tutelato, vincolo monumentale"}
    - {means: public_office, implies: {operator: red_cross}, words: "croce rossa"}
    - {means: public_office, implies: {operator: mountain_rescue}, words: "soccorso alpino"}
    - {means: public_office, words: "pubblica assistenza, croce verde, croce bianca, sede della misericordia, ambulanza"}
    - means: civil_protection_centre
      words: centro operativo comunale, centro operativo misto, centro coordinamento soccorsi, sala operativa, civil protection
    - means: civil_protection_depot
      words: magazzino della protezione civile, deposito della protezione civile, capannone della protezione civile, polo logistico della protezione civile
    - {means: fire_station, words: "VVF, VV F, VV FF, pompieri, distaccamento dei vigili del fuoco, comando provinciale dei vigili del fuoco"}
    - means: police_station
      words: >-
        stazione dei carabinieri, comando dei carabinieri, guardia di finanza, polizia, polizia di stato, polizia stradale,
        caserma della polizia, police
    - {means: local_police_station, words: "polizia locale, caserma della polizia locale, caserma della polizia municipale, caserma dei vigili urbani"}
    - {means: forestry_station, words: "corpo forestale, stazione forestale, carabinieri forestali, caserma forestale"}
    - {means: military_barracks, words: "esercito, aeronautica militare, marina militare, base militare, capitaneria di porto, guardia costiera"}
    - {means: military_barracks, role: lesser, words: "caserma, barracks"}
    - {means: courthouse, words: "procura, corte d'appello, giudice di pace, cittadella giudiziaria"}
    - {means: prison, words: "casa circondariale, casa di reclusione, penitenziario, istituto penale, detentivo"}

    - {means: hospital, words: "ospedaliero, ospedaliera, policlinico, nosocomio, degenza, ospedale di comunità"}
    - {means: hospital, implies: {emergency_department: true}, words: "pronto soccorso, DEA, dipartimento di emergenza"}
    - {means: critical_hospital, words: "blocco operatorio, sala operatoria, terapia intensiva, rianimazione"}
    - {means: private_clinic, words: "hospice, clinica privata, clinic"}
    - {means: emergency_call_centre, words: "centrale del 118, postazione 118, centrale operativa del 112"}
    - means: local_health_centre
      words: >-
        casa della salute, casa della comunità, distretto sanitario, distretto socio sanitario, centro sanitario, struttura sanitaria,
        guardia medica, centro di salute mentale, centrale operativa territoriale, health centre
    - means: outpatient_clinic
      words: >-
        ambulatoriale, studio medico, studio dentistico, studio odontoiatrico, centro medico, centro diagnostico, centro dialisi,
        centro prelievi, laboratorio di analisi, consultorio, centro di riabilitazione, centro fisioterapico
    - {means: health_authority_office, role: lesser, words: "ASL, AUSL, ULSS, AULSS, ASUR, azienda sanitaria"}
    - means: care_home
      implies: {residential_health_care: true}
      words: >-
        RSA, residenza sanitaria, residenza sanitaria assistenziale, residenza sanitaria assistita, residenza sanitaria per disabili,
        residenza socio sanitaria, nursing home
    - means: care_home
      words: >-
        residenza per anziani, casa per anziani, struttura per anziani, casa albergo per anziani, casa residenza per anziani,
        struttura residenziale per anziani, struttura residenziale per disabili, casa di soggiorno, residenza protetta, casa protetta,
        residenza assistenziale, residenza assistita, comunità alloggio, comunità terapeutica, ospizio, retirement home
    - {means: orphanage, words: "comunità per minori"}
    - {means: day_care_centre, words: "centro diurno, socio assistenziale, centro socio educativo"}
    - {means: mortuary, words: "camera mortuaria"}

    - {means: nursery, words: "micronido, micro nido, nido d'infanzia, polo per l'infanzia, sezione primavera, creche"}
    - means: school
      words: >-
        scolastico, scolastica, aula didattica, istituto superiore, istituto professionale, istituto di istruzione, istituto alberghiero,
        istituto agrario, istituto d'arte, istituto tecnico industriale, istituto tecnico commerciale, istituto professionale alberghiero,
        secondaria di I grado, secondaria di II grado, secondaria di primo grado, secondaria di secondo grado, plesso,
        ITIS, ITC, ITG, IPSIA, IPSSAR, IIS, ginnasio, kindergarten
    - {means: school, role: accessory, words: "aula, classroom"}
    - {means: office, words: "scuola guida, autoscuola"}
    - {means: vocational_centre, words: "centro di formazione, scuola professionale, scuola edile"}
    - {means: conservatory, words: "scuola di musica, accademia di belle arti"}
    - {means: university, words: "universitario, universitaria, ateneo, facoltà, dipartimento, politecnico, campus universitario"}
    - {means: school_canteen, words: "refettorio scolastico"}

    - means: place_of_worship
      words: >-
        chiesetta, chiesa parrocchiale, basilica, santuario, abbazia, collegiata, battistero, tempio, culto, sala del regno,
        sala di preghiera, centro islamico, centro culturale islamico, sagrestia, aula liturgica,
        complesso parrocchiale, chiesa del cimitero, chiesa cimiteriale, mosque, synagogue, chapel
    - {means: place_of_worship, vague: true, words: "pieve"}
    - {means: place_of_worship, beside: {cemetery: cemetery}, words: "cappella"}
    - {means: bell_tower, words: "torre campanaria, cella campanaria"}
    - {means: parish_hall, words: "centro parrocchiale, sala parrocchiale, salone parrocchiale, opera parrocchiale, patronato, centro pastorale, ministero pastorale"}
    - means: cemetery
      words: >-
        cimitero, cimiteriale, camposanto, loculo, colombario, ossario, cinerario, tomba, tomba di famiglia, edicola funeraria,
        cappella funeraria, cappella gentilizia, cappella cimiteriale, cappella di famiglia, monumento funebre, crematorio, tempio crematorio

    - {means: museum, words: "museale, casa museo, antiquarium, galleria d'arte"}
    - {means: library, words: "mediateca, emeroteca"}
    - {means: exhibition_hall, words: "espositivo, espositiva, sala mostre"}
    - {means: trade_fair, words: "fieristico, fieristica, quartiere fieristico"}
    - {means: theatre, named: true, words: "teatro, teatrale, anfiteatro, cineteatro"}
    - {means: cinema, named: true, words: "cinema, multisala, sala cinematografica"}
    - {means: conference_hall, words: "centro congressi, sala congressi, palazzo dei congressi, aula magna"}
    - means: community_centre
      words: >-
        centro civico, centro culturale, centro di aggregazione, centro giovanile, centro anziani,
        sala civica, casa delle associazioni, casa del popolo,
        polifunzionale, polivalente, sede associativa, sede di associazione, pro loco, circolo, club house, community centre
    - {means: nightclub, words: "sala da ballo, balera, night club, locale notturno, sala bingo, sala slot, sala scommesse, casinò"}
    - means: leisure_centre
      words: >-
        ricreativo, ricreativa, centro benessere, centro termale, stabilimento termale, stabilimento balneare, parco acquatico,
        parco divertimenti, bowling, pubblico spettacolo
    - {means: event_canopy, words: "area feste, struttura per sagre, struttura per feste, tettoia per sagre, palco"}

    - {means: sports_hall, words: "palazzetto, palaghiaccio, palatenda"}
    - {means: gym, within: {education: school_gym}, beside: {dwelling: sports_annex, hotel: sports_annex}, words: "palestra, centro fitness, gym"}
    - {means: gym, words: "palestra comunale, palestra pubblica, scuola di danza"}
    - {means: grandstand, words: "gradinata, spalti"}
    - means: sports_facility
      words: >-
        sportivo, sportiva, polisportivo, piscina comunale, piscina pubblica, piscina ad uso pubblico, piscina olimpionica, piscina coperta comunale,
        impianto natatorio, centro natatorio, bocciodromo, bocciofila, velodromo, ippodromo, autodromo, pista di atletica, campo da calcio,
        circolo tennis, poligono di tiro, sports centre, public pool
    - means: sports_annex
      words: tennis, padel, calcetto, campo da bocce, campo polivalente, campo da gioco, maneggio, tennis court
    - {means: sports_annex, role: accessory, words: "spogliatoio, changing room"}
    - {means: other_building, role: accessory, words: "archivio, tensostruttura, pallone pressostatico, padiglione"}
