# What a work is used for. Every use-class list is written in these words.
#
# A list may name a group in place of its members:
#   building, infrastructure   every use is at least one of the two; a station is both
#   crowd_prone        may hold a significant crowd, so the question is worth asking
#   public_use         open to the public, or serving a public function
#   civic              may house emergency management, so the question is worth asking
#   education          schools of every level, with their gyms and canteens
#   hospital_building  treats in-patients
#   residential_care   houses people who depend on care
#   industry           may work with hazardous substances
#   bridge             every kind of bridge
#   road_work          a road and the structures that always belong to one
#   railway_work       a railway line and its structures
#   power_work         makes or carries electricity
#   low_occupancy      may have people in it only now and then
#   cultural_heritage  is often protected, so the question is worth asking
#   utility            a plant for water, waste or power
#   geotechnical       holds back or is made of earth
#   private            a home, or a farm or garden work, which no list of strategic works has in mind
#   amenity            a pool, gym or court that may be private
#   ancillary          beside another use, is taken to serve it
# The words by which each use is found in a title of works are in the folder terms.
facts:
  work.uses:
    type: choices
    min_items: 1
    named_by: use
    in_doubt: other_building
    hint:
      en: If nothing fits, write other_building or other_structure ("altro edificio", "altra opera").
      it: Se nessuna voce è adatta, scrivere "altro edificio" oppure "altra opera".
    title: {en: Uses, it: Destinazioni d'uso}
    question:
      en: What is the work used for? Give every use, even one that takes up only part of it.
      it: A che cosa è destinata l'opera? Indicare tutti gli usi, anche quelli che ne occupano solo una parte.
    choices:
      # Homes, offices and farms
      dwelling:
        en: Dwelling
        it: Abitazione
        also: [house, home, apartment, residenza, residenziale, edificio residenziale, casa, abitazioni, civile abitazione,
               condominio, appartamento, appartamenti, palazzina, villa, villetta, villino]
        groups: [building, private]
      student_residence: {en: Student residence, it: Casa dello studente, also: [studentato], groups: [building, crowd_prone]}
      hotel: {en: Hotel, it: Albergo, also: [pensione, motel, ostello, struttura ricettiva], groups: [building, crowd_prone, public_use]}
      guest_house:
        en: Guest house or communal lodging
        it: Struttura extralberghiera o residenza collettiva
        groups: [building, crowd_prone, public_use]
      office: {en: Office, it: Ufficio, also: [uffici], groups: [building, crowd_prone, ancillary]}
      bank: {en: Bank branch, it: Banca, also: [filiale bancaria], groups: [building, crowd_prone, public_use]}
      bank_head_office:
        en: Head office of a bank or financial firm
        it: Sede centrale di banca o di operatore finanziario
        groups: [building, crowd_prone, public_use]
      post_office: {en: Post office, it: Ufficio postale, also: [poste], groups: [building, crowd_prone, public_use]}
      farm_building:
        en: Farm building
        it: Edificio agricolo
        also: [fabbricato agricolo, annesso agricolo, capannone agricolo, stalla, fienile]
        groups: [building, low_occupancy, private]
      private_garage: {en: Private garage, it: Autorimessa privata, also: [box auto, garage privato], groups: [building, low_occupancy, private, ancillary]}
      minor_work:
        en: Canopy or other small work
        it: Tettoia o altra opera minore
        groups: [building, low_occupancy, private, ancillary]
      garden_wall: {en: Garden or boundary wall, it: Muro di recinzione, groups: [infrastructure, low_occupancy, private, ancillary]}

      # Government, rescue and justice
      town_hall:
        en: Town hall
        it: Municipio
        also: [sede comunale, palazzo comunale, sede comunale decentrata]
        groups: [building, crowd_prone, public_use, civic]
      provincial_office:
        en: Seat of a Province
        it: Sede della Provincia
        also: [sede provinciale]
        groups: [building, crowd_prone, public_use, civic]
      regional_office:
        en: Seat of a Region
        it: Sede della Regione
        also: [sede regionale]
        groups: [building, crowd_prone, public_use, civic]
      mountain_community_office:
        en: Seat of a mountain community
        it: Sede di comunità montana
        groups: [building, crowd_prone, public_use, civic]
      government_office:
        en: State or government office
        it: Ufficio dello Stato
        also: [ministero]
        groups: [building, crowd_prone, public_use, civic]
      prefecture: {en: Prefecture, it: Prefettura, also: [ufficio territoriale del governo], groups: [building, public_use]}
      public_office:
        en: Office of another public body
        it: Sede di altro ente pubblico
        also: [ufficio pubblico]
        groups: [building, crowd_prone, public_use, civic]
      environment_agency:
        en: Regional environment agency
        it: Agenzia regionale per l'ambiente
        also: [ARPA]
        groups: [building, crowd_prone, public_use, civic]
      civil_protection_centre:
        en: Civil protection office or operations centre
        it: Sede o centro operativo di protezione civile
        also: [protezione civile, centro funzionale, COC, COM]
        groups: [building, public_use]
      civil_protection_depot: {en: Civil protection logistics building, it: Struttura logistica di protezione civile, groups: [building]}
      fire_station:
        en: Fire station
        it: Caserma dei vigili del fuoco
        also: [vigili del fuoco, caserma vigili del fuoco]
        groups: [building, public_use]
      police_station:
        en: Police station
        it: Caserma delle forze di polizia
        also: [stazione di polizia, caserma di polizia, commissariato, questura, carabinieri, caserma dei carabinieri, caserma della guardia di finanza]
        groups: [building, public_use]
      local_police_station:
        en: Local police station
        it: Sede della polizia locale
        also: [polizia municipale, vigili urbani]
        groups: [building, public_use, civic]
      forestry_station: {en: Forestry corps station, it: Caserma del corpo forestale, groups: [building, public_use]}
      military_barracks: {en: Military barracks, it: Caserma delle forze armate, also: [caserma militare], groups: [building]}
      courthouse:
        en: Courthouse
        it: Tribunale
        also: [palazzo di giustizia, uffici giudiziari]
        groups: [building, crowd_prone, public_use]
      prison: {en: Prison, it: Carcere, also: [istituto penitenziario], groups: [building, crowd_prone, public_use]}

      # Health and care
      hospital: {en: Hospital, it: Ospedale, groups: [building, public_use, hospital_building]}
      critical_hospital:
        en: "Hospital of national or regional rank, or with surgery or intensive care"
        it: "Ospedale di rilievo nazionale o regionale, o con chirurgia o terapia intensiva"
        groups: [building, public_use, hospital_building]
      private_clinic: {en: Clinic with in-patients, it: Casa di cura, also: [clinica], groups: [building, public_use, hospital_building]}
      emergency_call_centre: {en: Medical emergency control room, it: Centrale operativa 118, also: [SUEM], groups: [building]}
      local_health_centre: {en: Local health centre, it: Presidio sanitario, groups: [building, crowd_prone, public_use, civic]}
      outpatient_clinic: {en: Out-patient clinic, it: Ambulatorio, also: [poliambulatorio], groups: [building, crowd_prone, public_use]}
      health_authority_office:
        en: Health authority office
        it: Sede di azienda sanitaria
        also: [ASL]
        groups: [building, crowd_prone, public_use, civic]
      care_home:
        en: Care home
        it: Casa di riposo
        also: [RSA, residenza sanitaria assistenziale, residenza per disabili]
        groups: [building, crowd_prone, public_use, residential_care]
      orphanage: {en: Orphanage, it: Orfanotrofio, groups: [building, crowd_prone, public_use, residential_care]}
      day_care_centre: {en: Day centre for social care, it: Centro diurno socio-assistenziale, groups: [building, crowd_prone, public_use]}
      mortuary: {en: Mortuary, it: Obitorio, groups: [building, public_use]}

      # Education
      nursery: {en: Nursery, it: Asilo nido, also: [nido, asilo], groups: [building, crowd_prone, public_use, education]}
      school:
        en: School
        it: Scuola
        also: [primary school, secondary school, high school, scuole, scuola dell'infanzia, scuola materna, scuola elementare,
               scuola primaria, scuola media, scuola secondaria, scuola superiore, liceo, istituto tecnico, istituto comprensivo,
               istituto scolastico, edificio scolastico]
        groups: [building, crowd_prone, public_use, education]
      vocational_centre:
        en: Vocational training centre
        it: Centro di formazione professionale
        groups: [building, crowd_prone, public_use, education]
      conservatory:
        en: Conservatory or academy
        it: Conservatorio
        also: [accademia]
        groups: [building, crowd_prone, public_use, education]
      university: {en: University, it: Università, groups: [building, crowd_prone, public_use, education]}
      school_gym: {en: School gym, it: Palestra scolastica, groups: [building, crowd_prone, public_use, education]}
      school_canteen: {en: School canteen, it: Mensa scolastica, groups: [building, crowd_prone, public_use, education]}
      education_office:
        en: Education authority office
        it: Provveditorato agli studi
        also: [ufficio scolastico]
        groups: [building, crowd_prone, public_use]

      # Worship, culture and leisure
      place_of_worship:
        en: Place of worship
        it: Edificio di culto
        also: [church, chiesa, cattedrale, duomo, moschea, sinagoga, luogo di culto]
        groups: [building, crowd_prone, public_use, cultural_heritage]
      cemetery: {en: Cemetery building or tomb, it: Opera cimiteriale, groups: [building, low_occupancy]}
      bell_tower: {en: Bell tower, it: Campanile, groups: [building, cultural_heritage]}
      parish_hall: {en: Parish or youth hall, it: Oratorio, also: [ricreatorio], groups: [building, crowd_prone, public_use]}
      museum: {en: Museum, it: Museo, also: [pinacoteca], groups: [building, crowd_prone, public_use, cultural_heritage]}
      library: {en: Library, it: Biblioteca, groups: [building, crowd_prone, public_use, cultural_heritage]}
      exhibition_hall: {en: Exhibition hall, it: Sala espositiva, also: [edificio per mostre], groups: [building, crowd_prone, public_use]}
      trade_fair: {en: Permanent trade fair, it: Struttura fieristica, also: [fiera], groups: [building, crowd_prone, public_use]}
      theatre: {en: Theatre, it: Teatro, also: [theater], groups: [building, crowd_prone, public_use]}
      cinema: {en: Cinema, it: Cinema, also: [cinematografo], groups: [building, crowd_prone, public_use]}
      auditorium: {en: Auditorium, it: Auditorium, also: [sala da concerto], groups: [building, crowd_prone, public_use]}
      conference_hall: {en: Conference hall, it: Sala convegni, also: [sala conferenze], groups: [building, crowd_prone, public_use]}
      community_centre:
        en: Community or multi-purpose centre
        it: Centro polifunzionale
        also: [centro sociale, sala polifunzionale, sede pro loco, sala di circolo sportivo]
        groups: [building, crowd_prone, public_use]
      play_centre: {en: Children's play centre, it: Ludoteca, groups: [building, crowd_prone, public_use]}
      nightclub: {en: Nightclub or gaming hall, it: Discoteca, also: [sala da gioco], groups: [building, crowd_prone, public_use]}
      leisure_centre: {en: Other leisure venue, it: Altra struttura ricreativa, groups: [building, crowd_prone, public_use]}
      event_canopy:
        en: Fixed roof for open-air shows or fairs
        it: Copertura fissa per spettacoli o sagre
        groups: [building, crowd_prone, public_use]

      # Sport
      stadium: {en: Stadium, it: Stadio, groups: [building, crowd_prone, public_use]}
      sports_hall:
        en: Sports arena
        it: Palazzetto dello sport
        also: [palazzo dello sport, palasport]
        groups: [building, crowd_prone, public_use]
      gym: {en: Gym, it: Palestra, groups: [building, crowd_prone, public_use]}
      grandstand:
        en: Stand or roof of a sports ground
        it: Tribuna o copertura di impianto sportivo
        also: [tribuna]
        groups: [building, crowd_prone, public_use]
      sports_facility:
        en: Other sports facility
        it: Altro impianto sportivo
        also: [impianto sportivo]
        groups: [building, crowd_prone, public_use]
      swimming_pool: {en: Private or public swimming pool, it: Piscina privata o pubblica, groups: [building, amenity]}
      sports_annex: {en: Sports court or fitness room, it: Campo da gioco o sala fitness, groups: [building, amenity]}

      # Trade
      shop:
        en: Shop
        it: Negozio
        also: [esercizio commerciale, attività commerciale, supermercato, supermarket, negozi]
        groups: [building, crowd_prone, public_use]
      shopping_centre: {en: Shopping centre, it: Centro commerciale, also: [shopping center], groups: [building, crowd_prone, public_use]}
      department_store: {en: Department store, it: Grande magazzino, groups: [building, crowd_prone, public_use]}
      covered_market: {en: Covered market, it: Mercato coperto, also: [mercato], groups: [building, crowd_prone, public_use]}
      restaurant: {en: Restaurant, it: Ristorante, also: [pizzeria, trattoria], groups: [building, crowd_prone, public_use]}
      service_station: {en: Service station, it: Stazione di servizio, groups: [building, industry]}
      public_car_park:
        en: Public car park (a structure)
        it: Autorimessa pubblica
        also: [parcheggio pubblico, parcheggio multipiano, autorimessa ad uso pubblico]
        groups: [building, public_use]

      # Industry and waste
      factory:
        en: Factory
        it: Stabilimento industriale
        also: [fabbrica, industria, stabilimento, edificio industriale, capannone industriale, capannone artigianale, opificio]
        groups: [building, industry]
      hazardous_plant:
        en: Plant making or storing hazardous substances
        it: Impianto di produzione o deposito di sostanze pericolose
        groups: [building, industry]
      nuclear_plant: {en: Nuclear installation, it: Impianto nucleare, groups: [building, industry]}
      warehouse: {en: Warehouse, it: Magazzino, also: [deposito], groups: [building, low_occupancy, ancillary]}
      equipment_depot:
        en: Depot for vehicles and equipment
        it: Rimessa di mezzi e attrezzature
        also: [rimessaggio]
        groups: [building, low_occupancy]
      silo: {en: Silo, it: Silo, also: [silos], groups: [infrastructure, low_occupancy, ancillary]}
      landfill: {en: Landfill, it: Discarica, groups: [infrastructure, utility]}
      waste_plant: {en: Waste collection or treatment site, it: Impianto di raccolta o trattamento rifiuti, groups: [infrastructure, industry]}
      incinerator: {en: Waste incinerator, it: Inceneritore, also: [termovalorizzatore], groups: [infrastructure, utility]}
      wastewater_plant: {en: Wastewater treatment plant, it: Impianto di depurazione, also: [depuratore], groups: [infrastructure, utility]}

      # Roads and railways
      road: {en: Road, it: Strada, also: [rilevato stradale], groups: [infrastructure, road_work]}
      road_bridge:
        en: Road bridge or viaduct
        it: Ponte stradale
        also: [ponte, viadotto, cavalcavia]
        groups: [infrastructure, bridge, road_work]
      road_tunnel: {en: Road tunnel, it: Galleria stradale, groups: [infrastructure, road_work]}
      roadside_structure:
        en: "Sign gantry, lighting mast or other road structure"
        it: "Portale, torre faro o altra opera stradale"
        groups: [infrastructure, road_work]
      footbridge: {en: Footbridge, it: Passerella pedonale, also: [passerella, ponte pedonale], groups: [infrastructure, bridge]}
      retaining_wall:
        en: Retaining wall
        it: Muro di sostegno
        also: [opera di sostegno, muro di contenimento, paratia]
        groups: [infrastructure, low_occupancy, geotechnical]
      earthwork:
        en: Slope work or earthwork
        it: Opera su pendio o in terra
        groups: [infrastructure, low_occupancy, geotechnical]
      railway:
        en: "Railway line, with its walls and earthworks"
        it: "Linea ferroviaria, con muri e rilevati"
        also: [ferrovia, linea ferroviaria]
        groups: [infrastructure, railway_work]
      railway_bridge:
        en: Railway bridge or viaduct
        it: Ponte ferroviario
        also: [viadotto ferroviario]
        groups: [infrastructure, bridge, railway_work]
      railway_tunnel: {en: Railway tunnel, it: Galleria ferroviaria, groups: [infrastructure, railway_work]}

      # Stations and ports
      railway_station: {en: Railway station, it: Stazione ferroviaria, groups: [building, infrastructure, crowd_prone, public_use]}
      major_railway_station:
        en: Railway station classed as major
        it: Grande stazione ferroviaria
        groups: [building, infrastructure, crowd_prone, public_use]
      bus_station:
        en: "Bus, trolleybus or tram station"
        it: "Stazione di autobus, filobus o tram"
        also: [autostazione, stazione tranviaria]
        groups: [building, infrastructure, crowd_prone, public_use]
      metro_station: {en: Metro station, it: Stazione della metropolitana, groups: [building, infrastructure, crowd_prone, public_use]}
      taxi_station: {en: Taxi station, it: Stazione di taxi, groups: [building, infrastructure, public_use]}
      boat_station: {en: Water-bus station, it: Stazione di natanti, groups: [building, infrastructure, crowd_prone, public_use]}
      cableway:
        en: Cableway station or line structure
        it: Stazione o struttura di impianto a fune
        also: [funivia]
        groups: [infrastructure, crowd_prone]
      airport: {en: Airport, it: Aeroporto, also: [aerostazione], groups: [building, infrastructure, crowd_prone, public_use]}
      heliport: {en: Heliport, it: Eliporto, groups: [infrastructure]}
      port: {en: Seaport, it: Porto, also: [porto marittimo], groups: [infrastructure]}
      maritime_station:
        en: Maritime passenger terminal
        it: Stazione marittima
        groups: [building, infrastructure, crowd_prone, public_use]
      inland_port: {en: River or lake port or terminal, it: Porto o stazione fluviale o lacuale, groups: [infrastructure]}

      # Water, energy and communications
      dam: {en: Dam, it: Diga, groups: [infrastructure, utility]}
      weir:
        en: Weir or other water-retaining work
        it: Traversa o altra opera di ritenuta idraulica
        also: [traversa]
        groups: [infrastructure, utility]
      hydraulic_work: {en: Levee or other hydraulic work, it: Argine o altra opera idraulica, groups: [infrastructure, low_occupancy]}
      aqueduct:
        en: "Aqueduct: intake, treatment, tank or trunk main"
        it: "Acquedotto: presa, potabilizzazione, serbatoio o adduzione"
        also: [acquedotto]
        groups: [infrastructure, utility]
      water_network: {en: Water network beyond the town mains, it: Rete idrica a valle delle dorsali cittadine, groups: [infrastructure]}
      power_plant:
        en: "Power station, not thermal"
        it: Centrale elettrica non termica
        also: [centrale idroelettrica]
        groups: [infrastructure, power_work, utility]
      thermal_power_plant: {en: Thermal power station, it: Centrale termoelettrica, groups: [infrastructure, power_work, utility]}
      cogeneration_plant:
        en: Cogeneration plant serving a town or an industrial area
        it: Centrale di cogenerazione per abitati o aree produttive
        also: [centrale di cogenerazione]
        groups: [infrastructure, power_work, utility]
      wind_turbine: {en: Wind turbine, it: Impianto eolico, also: [aerogeneratore, pala eolica], groups: [infrastructure, power_work, utility]}
      substation:
        en: Electrical substation
        it: Stazione o cabina elettrica
        also: [cabina elettrica]
        groups: [infrastructure, power_work, utility]
      power_line: {en: Power line, it: Elettrodotto, groups: [infrastructure, power_work]}
      fuel_plant:
        en: Fuel production or storage plant
        it: Impianto di produzione o deposito di combustibili
        groups: [infrastructure, industry]
      fuel_pipeline: {en: Gas or oil pipeline, it: Gasdotto o oleodotto, also: [gasdotto, metanodotto, oleodotto], groups: [infrastructure]}
      fuel_network:
        en: Fuel network beyond the town mains
        it: Rete di combustibili a valle delle dorsali cittadine
        groups: [infrastructure]
      telecom_tower:
        en: Telecommunications tower
        it: Torre per telecomunicazioni
        also: [antenna, ponte radio, traliccio per telecomunicazioni]
        groups: [infrastructure]
      telecom_facility:
        en: Telephone exchange or broadcasting station
        it: Centrale telefonica o stazione radiotelevisiva
        groups: [infrastructure]

      # Anything else
      other_building: {en: Other building, it: Altro edificio, groups: [building, crowd_prone, low_occupancy]}
      other_structure: {en: Other structure, it: Altra opera, groups: [infrastructure, low_occupancy]}
