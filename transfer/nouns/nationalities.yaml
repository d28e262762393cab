# English and French nouns: nationalities.
format: 1

nouns:
  African: Africain, Africaine
  Algerian: Algérien, Algérienne
  Arab: Arabe personne
  Asian: Asiatique
  Australian: Australien, Australienne
  Austrian: Autrichien, Autrichienne
  Belgian: Belge
  Brazilian: Brésilien, Brésilienne
  Briton: Britannique
  Chinese person: Chinois homme, Chinoise
  Cuban: Cubain, Cubaine
  Dane: Danois homme, Danoise
  Dutchman: Néerlandais homme, Hollandais
  Egyptian: Égyptien, Égyptienne
  English people:
    - {fr: Anglais homme, cost: {fr-en: 1}}
    - fr: anglais homme
      if_fr: "(x :det def :number pl)"
      mainly: fr-en
      cost: -1
  Englishwoman: Anglaise
  European: Européen, Européenne
  Finn: Finlandais, Finlandaise
  French people:
    - {fr: Français homme, cost: {fr-en: 1}}
    - fr: français homme
      if_fr: "(x :det def :number pl)"
      mainly: fr-en
      cost: -1
  Frenchwoman: Française
  German person: Allemand homme, Allemande
  Greek person: Grec homme, Grecque
  Hungarian person: Hongrois homme, Hongroise
  Indian: Indien, Indienne
  Iranian: Iranien, Iranienne
  Irishman: Irlandais homme
  Israeli: Israélien, Israélienne
  Italian person: Italien homme, Italienne
  Japanese person: Japonais homme, Japonaise
  Korean person: Coréen homme, Coréenne
  Londoner: Londonien, Londonienne
  Mexican: Mexicain, Mexicaine
  Moroccan: Marocain, Marocaine
  Native American: Amérindien, Amérindienne
  New Yorker: New-Yorkais, New-Yorkaise
  Norwegian person: Norvégien homme, Norvégienne
  Parisian: Parisien, Parisienne
  Pole person: Polonais homme, Polonaise
  Portuguese person: Portugais homme, Portugaise
  Quebecer: Québécois, Québécoise
  Roman: Romain, Romaine
  Russian person: Russe personne
  Scot, Scotsman: Écossais, Écossaise
  Spaniard: Espagnol homme, Espagnole
  Swede: Suédois homme, Suédoise
  Swiss: Suisse personne
  Texan: Texan, Texane
  Turk: Turc homme, Turque
  Ukrainian person: Ukrainien homme, Ukrainienne
  Viking: Viking
  Westerner: Occidental
