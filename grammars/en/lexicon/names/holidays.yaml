# English names: holidays.
format: 1

names:
  Christmas: time
  Christmas Eve: time
  Easter: time
  Father's Day: time
  First World War: the time
  Halloween: time
  Hanukkah: time
  Mother's Day: time
  New Year's Day: time
  New Year's Eve: time
  Ramadan: time
  Second World War: the time
  Thanksgiving: time
  Valentine's Day: time
