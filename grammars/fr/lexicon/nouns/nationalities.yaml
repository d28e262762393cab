# French nouns: nationalities.
format: 1

nouns:
  Africain: m human
  Africaine: f human
  Algérien: m human
  Algérienne: f human
  Allemand (homme): m human
  Allemande: f human
  Amérindien: m human
  Amérindienne: f human
  Anglaise: f human
  Arabe (personne): m f human
  Asiatique: m f human
  Australien: m human
  Australienne: f human
  Autrichien: m human
  Autrichienne: f human
  Belge: m f human
  Brésilien: m human
  Brésilienne: f human
  Britannique: m f human
  Chinois (homme): m human
  Chinoise: f human
  Coréen (homme): m human
  Coréenne: f human
  Cubain: m human
  Cubaine: f human
  Danois (homme): m human
  Danoise: f human
  Écossais: m human
  Écossaise: f human
  Égyptien: m human
  Égyptienne: f human
  Espagnol (homme): m human
  Espagnole: f human
  Européen: m human
  Européenne: f human
  Finlandais: m human
  Finlandaise: f human
  Française: f human
  Grec (homme): m human
  Grecque: f human
  Hollandais: m h human
  Hongrois (homme): m h human
  Hongroise: f h human
  Indien: m human
  Indienne: f human
  Iranien: m human
  Iranienne: f human
  Irlandais (homme): m human
  Israélien: m human
  Israélienne: f human
  Italien (homme): m human
  Italienne: f human
  Japonais (homme): m human
  Japonaise: f human
  Londonien: m human
  Londonienne: f human
  Marocain: m human
  Marocaine: f human
  Mexicain: m human
  Mexicaine: f human
  Néerlandais (homme): m human
  New-Yorkais: {is: m human, head: 2}
  New-Yorkaise: {is: f human, head: 2}
  Norvégien (homme): m human
  Norvégienne: f human
  Occidental: m human
  Parisien: m human
  Parisienne: f human
  Polonais (homme): m human
  Polonaise: f human
  Portugais (homme): m human
  Portugaise: f human
  Québécois: m human
  Québécoise: f human
  Romain: m human
  Romaine: f human
  Russe (personne): m f human
  Suédois (homme): m human
  Suédoise: f human
  Suisse (personne): {is: m f human, cost: 1}
  Texan: m human
  Texane: f human
  Turc (homme): m human
  Turque: f human
  Ukrainien (homme): m human
  Ukrainienne: f human
  Viking: m human
