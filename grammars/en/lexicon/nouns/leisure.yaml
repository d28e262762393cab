# English nouns: leisure.
format: 1

nouns:
  actor: human
  actress: female human
  art: count mass
  artist: human
  author: human
  ball:
  baseball: count mass
  chess: mass sg
  club:
  concert:
  dance: count mass
  dancer: human
  drawing:
  film:
  football: mass
  game:
  golf: mass
  guitar:
  hobby:
  hockey: mass
  image:
  instrument:
  match:
  movie:
  music: mass sg
  musician: human
  painter: human
  painting: count mass
  party:
  photo:
  photograph:
  piano:
  picnic:
  picture:
  player: human
  poet: human
  prize:
  race:
  reader: human
  role:
  scene:
  show:
  singer: human
  soccer: mass
  song:
  sport: count mass
  tennis: mass
  victory: count mass
  violin:
  winner: human
  writer: human
