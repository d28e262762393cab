# Forecasts: places.
format: 1

nouns:
  area.wx: secteur (nommé).wx
  areas of heaviest rain.wx: secteurs avec forte pluie.wx
  areas of heaviest snow.wx: secteurs avec forte neige.wx
  basin.wx: bassin.wx
  bay.wx: baie.wx
  bay of.wx: baie (de).wx
  border.wx: frontière.wx
  central sections.wx: secteur central.wx
  coast.wx: côte (de).wx, côte.wx
  coastal seabreezes.wx: brise de mer près de la côte.wx
  coastal sections.wx: secteurs côtiers.wx
  exposed areas.wx: endroits à découvert.wx
  exposed areas of the coast.wx: endroits à découvert près de la côte.wx
  exposed coastal sections.wx: secteurs exposés de la côte.wx
  gulf of.wx: golfe.wx
  higher terrain.wx: terrains élevés.wx
  highlands.wx: hautes-terres.wx
  inland sections.wx: secteurs de l'intérieur.wx
  inlet.wx: bras.wx
  island.wx: île.wx
  lake.wx: lac.wx
  lakeshore.wx: littoral.wx
  low lying areas.wx: terrains bas.wx
  low lying inland areas.wx: terrains bas dans l'intérieur.wx
  mount.wx: mont.wx
  mountainous terrain.wx: terrains montagneux.wx
  mountains.wx: monts.wx, montagnes.wx
  onshore winds.wx: vents soufflant du large.wx
  peninsula.wx: péninsule.wx
  river.wx: [rivière.wx, {fr: fleuve.wx, unless_en: "(x :name n)"}]
  sections.wx, sector.wx: secteur.wx
  strait.wx, strait of.wx: détroit.wx
  summit.wx: sommet.wx
  valley.wx: vallée.wx
  valley bottom.wx: fond de la vallée.wx
  valleys.wx: vallées.wx
  water.wx: eau.wx
  city.wx: ville.wx
  Great Lakes.wx: Grands Lacs.wx
  heaviest snow squalls.wx: bourrasques de neige les plus fortes.wx
  interior.wx: intérieur.wx
  National Capital Region.wx: région de la capitale nationale.wx
  open areas.wx: endroits exposés.wx
  outlying areas.wx: secteurs périphériques.wx
  passes.wx: cols.wx
  rural areas.wx: secteurs ruraux.wx
  sheltered areas.wx: endroits abrités.wx
  urban areas.wx: secteurs urbains.wx

adverbs:
  elsewhere.wx: ailleurs.wx
  inland.wx: à l'intérieur des terres.wx
  mainly (there).wx: surtout.wx
  where winds blow onshore.wx: là où les vents soufflent du large.wx

prepositions:
  along.wx:
    - le long (de).wx
    - fr: près (d'un lieu).wx
      if_en: "(x :ARG2 (y / strait.wx.n))"
      if_fr: "(x :ARG2 (y / détroit.wx.n))"
      unless_fr: "(y :name n)"
      cost: -1.5
  along parts of.wx: dans certains secteurs le long (de).wx
  amid.wx: au sein de.wx
  away from.wx: loin (de).wx
  east of.wx: à l'est (de).wx
  from to.wx: de à.wx
  in.wx: dans.wx
  near (place).wx: près (d'un lieu).wx
  north of.wx: au nord (de).wx
  south of.wx: au sud (de).wx
  west of.wx: à l'ouest (de).wx
  above.wx: au-dessus (de).wx
  below.wx: au-dessous (de).wx

rules:
  - en: "(x / in.wx.prep :ARG2 (y / onshore_winds.wx.n))"
    fr: "(x / sous_les_vents_du_large.wx.adv)"
    mainly: fr-en
