# English and French names: holidays.
format: 1

names:
  Christmas: Noël
  Christmas Eve: veille de Noël
  Easter: Pâques
  Father's Day: fête des Pères
  First World War: Première Guerre mondiale
  Halloween: Halloween
  Hanukkah: Hanoukka
  Mother's Day: fête des Mères
  New Year's Day: jour de l'An
  New Year's Eve: Saint-Sylvestre
  Ramadan: Ramadan
  Second World War: Seconde Guerre mondiale
  Thanksgiving: Thanksgiving
  Valentine's Day: Saint-Valentin
