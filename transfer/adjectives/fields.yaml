# English and French adjectives: fields.
format: 1

adjectives:
  academic: universitaire, académique
  administrative: administratif
  aesthetic: esthétique
  agricultural: agricole
  alphabetical: alphabétique
  amateur: amateur
  architectural: architectural
  artistic: artistique
  atomic: atomique
  automatic: automatique
  biological: biologique
  botanical: botanique
  capitalist: capitaliste
  cardiac: cardiaque
  chemical: chimique
  civic: civique
  civil: civil
  clinical: clinique
  colonial: colonial
  commercial: commercial
  communist: communiste
  conservative: conservateur
  constitutional: constitutionnel
  criminal: criminel, pénal
  cultural: culturel
  democratic: démocratique, démocrate
  dental: dentaire
  digital: numérique
  divine: divin
  ecological: écologique
  economic: économique
  educational: éducatif, pédagogique
  electoral: électoral
  electric, electrical: électrique
  electronic: électronique
  environmental: environnemental
  ethnic: ethnique
  executive: exécutif
  experimental: expérimental
  facial: facial
  federal: fédéral
  feminist: féministe
  financial: financier
  fiscal: fiscal
  genetic: génétique
  geographic, geographical: géographique
  geological: géologique
  governmental: gouvernemental
  grammatical: grammatical
  graphic: graphique
  hereditary: héréditaire
  holy: [saint, {fr: sacré, cost: {fr-en: 1}}]
  humanitarian: humanitaire
  ideological: idéologique
  imperial: impérial
  industrial: industriel
  intellectual: intellectuel
  judicial: judiciaire
  legendary: légendaire
  legislative: législatif
  liberal: libéral
  linguistic: linguistique
  literary: littéraire
  magnetic: magnétique
  manual: manuel
  marital: conjugal
  maritime: maritime
  material: matériel
  maternal: maternel
  mathematical: mathématique
  mechanical: mécanique
  medical: médical
  mental: mental
  metric: métrique
  military: militaire
  molecular: moléculaire
  monetary: monétaire
  musical: musical
  naval: naval
  nuclear: nucléaire
  Olympic: olympique
  optical: optique
  parental: parental
  parliamentary: parlementaire
  paternal: paternel
  patriotic: patriotique
  pharmaceutical: pharmaceutique
  philosophical: philosophique
  photogenic: photogénique
  photographic: photographique
  physical: physique
  poetic: poétique
  political: politique
  postal: postal
  presidential: présidentiel
  progressive: progressiste
  psychiatric: psychiatrique
  psychic: {fr: psychique, cost: {en-fr: 1}}
  psychological: psychologique
  racial: racial
  religious: religieux
  renewable: renouvelable
  republican: républicain
  respiratory: respiratoire
  royal: royal
  sacred: sacré
  sanitary: sanitaire
  scientific: scientifique
  secular: laïque
  sexual: sexuel
  social: social
  socialist: socialiste
  spiritual: {fr: spirituel, cost: {fr-en: 1}}
  statistical: statistique
  strategic: stratégique
  structural: structurel
  supernatural: surnaturel
  surgical: chirurgical
  symbolic: symbolique
  synthetic: synthétique
  systematic: systématique
  tactical: tactique
  technical: technique
  technological: technologique
  terrorist: terroriste
  theatrical: théâtral
  therapeutic: thérapeutique
  thermal: thermique
  viral: viral
  visual: visuel
  vocal: vocal
  wireless: sans fil
