format: 1

verbs:
  bear (fruit): intr particle:fruit
  bring (back to life): np particle:back_to_life
  bring (bad luck): intr pp:to particle:bad_luck
  bring (good luck): intr pp:to particle:good_luck
  bring (herself): inf particle:herself
  bring (himself): inf particle:himself
  bring (home): np particle:home
  bring (luck): intr pp:to particle:luck
  bring (myself): inf particle:myself
  bring (themselves): inf particle:themselves
  bring (to a boil): np particle:to_a_boil
  bring (to an end): np particle:to_an_end
  bring (to justice): np particle:to_justice
  bring (to light): np particle:to_light
  bring (under control): np particle:under_control
  bring (yourself): inf particle:yourself
  drive (crazy): np particle:crazy
  file (a complaint): intr pp:against particle:a_complaint
  give (a bath): np no_passive particle:a_bath
  give (a cry): intr particle:a_cry
  give (a fright): np no_passive particle:a_fright
  give (a hard time): np no_passive particle:a_hard_time
  give (a headache): np no_passive particle:a_headache
  give (a lift home): np no_passive particle:a_lift_home
  give (a ride home): np no_passive particle:a_ride_home
  give (a ring): np no_passive particle:a_ring
  give (a scare): np no_passive particle:a_scare
  give (a sigh): intr particle:a_sigh
  give (change): intr particle:change
  give (it a go): intr particle:it_a_go
  give (it a rest): intr particle:it_a_rest
  give (it some thought): intr particle:it_some_thought
  give (notice): intr particle:notice
  give (some thought): np no_passive particle:some_thought
  give (thanks): pp:to particle:thanks
  give (the cold shoulder): np no_passive particle:the_cold_shoulder
  give (the creeps): np no_passive particle:the_creeps
  press (charges): intr pp:against particle:charges
  prove (right): np particle:right
  prove (wrong): np particle:wrong
  return (the favor): intr pp:to particle:the_favor
