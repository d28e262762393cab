format: 1

verbs:
  bear (fruit): intr particle:fruit
  bring (back to life): np particle:back_to_life split
  bring (bad luck): intr pp:to particle:bad_luck
  bring (good luck): intr pp:to particle:good_luck
  bring (herself): inf particle:herself
  bring (himself): inf particle:himself
  bring (home): np particle:home split
  bring (luck): intr pp:to particle:luck
  bring (myself): inf particle:myself
  bring (themselves): inf particle:themselves
  bring (to a boil): np particle:to_a_boil split
  bring (to an end): np particle:to_an_end split
  bring (to justice): np particle:to_justice split
  bring (to light): np particle:to_light split
  bring (under control): np particle:under_control split
  bring (up to date): np particle:up_to_date split
  bring (up to speed): np particle:up_to_speed split
  bring (yourself): inf particle:yourself
  drive (crazy): np particle:crazy split
  file (a complaint): intr pp:against particle:a_complaint
  give (a bath): np no_passive particle:a_bath split
  give (a cry): intr particle:a_cry
  give (a fright): np no_passive particle:a_fright split
  give (a hard time): np no_passive particle:a_hard_time split
  give (a headache): np no_passive particle:a_headache split
  give (a lift home): np no_passive particle:a_lift_home split
  give (a ride home): np no_passive particle:a_ride_home split
  give (a ring): np no_passive particle:a_ring split
  give (a scare): np no_passive particle:a_scare split
  give (a sigh): intr particle:a_sigh
  give (change): intr particle:change
  give (it a go): intr particle:it_a_go
  give (it a rest): intr particle:it_a_rest
  give (it some thought): intr particle:it_some_thought
  give (notice): intr particle:notice
  give (some thought): np no_passive particle:some_thought split
  give (thanks): pp:to particle:thanks
  give (the cold shoulder): np no_passive particle:the_cold_shoulder split
  give (the creeps): np no_passive particle:the_creeps split
  have (a beard): intr state particle:a_beard
  have (a few drinks): intr particle:a_few_drinks
  have (a good flight): intr particle:a_good_flight
  have (a good trip): intr particle:a_good_trip
  have (a nice flight): intr particle:a_nice_flight
  have (a nice trip): intr particle:a_nice_trip
  have (a race): intr pp:with particle:a_race
  have (a safe trip): intr particle:a_safe_trip
  have (a taste): intr particle:a_taste
  have (a thing): pp:for state particle:a_thing
  press (charges): intr pp:against particle:charges
  prove (right): np particle:right split
  prove (wrong): np particle:wrong split
  return (the favor): intr pp:to particle:the_favor
  wear (the pants): intr particle:the_pants
