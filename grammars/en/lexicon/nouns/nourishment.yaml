# English nouns: nourishment.
format: 1

nouns:
  air pollution: mass
  apple core:
  apple sauce: mass
  apple seed:
  applesauce: mass
  bad weather: mass sg
  bee sting:
  brioche:
  carbon monoxide: mass
  cat food: mass
  coral reef:
  cornfield: place
  costume party:
  cotton candy: mass
  cougar: animal
  cough drop:
  cough syrup: mass
  crude oil: mass
  dinner party:
  dog food: mass
  doggy: animal
  draft beer: count mass
  drinking binge:
  earthworm:
  Easter egg:
  eating habit:
  egg white:
  egg yolk:
  electric power: mass
  endangered species:
  farewell party:
  filling: {cost: 2}
  fine weather: mass sg
  fir tree:
  fishbone:
  flower pot:
  fossil fuel:
  fresh water: mass
  fruit tree:
  garden party:
  goat cheese: mass
  good weather: mass sg
  ground beef: mass
  hailstone:
  housewarming party:
  ice age:
  ice cream cone:
  ice water: mass
  insect bite:
  instant coffee: mass
  living thing:
  manatee: animal
  maple tree:
  mosquito bite:
  natural disaster:
  nice weather: mass sg
  night sky:
  nuclear energy: mass
  nuclear power: mass
  oak tree:
  olive branch:
  pine cone:
  rockslide:
  sauerkraut: mass
  sea turtle: animal
  side dish:
  soft-boiled egg:
  solar energy: mass
  solar power: mass
  sparkling water: mass
  spring roll:
  stray cat: animal
  stray dog: animal
  surprise party:
  sweetener:
  tarantula: animal
  tomato sauce: mass
  water pollution: mass
  wavelength:
  wedding cake:
  wine list:
