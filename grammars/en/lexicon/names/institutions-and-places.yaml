# English names: institutions, feasts and places of more than one word.
format: 1

names:
  American Embassy: the place
  Bank of England: the place
  Bank of Japan: the place
  Bank of Tokyo: the place
  British Embassy: the place
  Caesar: male human
  Cambridge University: place
  Central Asia: place
  Central Europe: place
  Channel: the place
  City Hall: place
  Congress:
  French Alps: the pl place
  French Embassy: the place
  Harvard University: place
  Hilton Hotel: the place
  IMF: the
  Independence Day: time
  International Monetary Fund: the
  island of Elba: the place
  Japanese Embassy: the place
  Kansai Airport: place
  Kyoto Station: place
  Madeira: place
  McDonald's: place
  Mother Teresa: female human
  Narita Airport: place
  New Testament: the
  New Year: the time
  New York State: place
  Normans: the pl human
  North Pole: the place
  Northern Europe: place
  Old Testament: the
  Osaka Station: place
  Oxford University: place
  Park Street: place
  Prince William: male human
  Salvation Army: the
  South Pole: the place
  States: the pl place
  Swiss Alps: the pl place
  Tatoeba Corpus: the
  Tokyo Station: place
  Tokyo Tower: place
  Tokyo University: place
  West Indies: the pl place
  Western Europe: place
