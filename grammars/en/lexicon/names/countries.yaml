# English names: countries.
format: 1

names:
  Afghanistan: place
  Albania: place
  Algeria: place
  Angola: place
  Argentina: place
  Armenia: place
  Australia: place
  Austria: place
  Bahamas: the pl place
  Bangladesh: place
  Belarus: place
  Belgium: place
  Bolivia: place
  Bosnia: place
  Brazil: place
  Britain: place
  Bulgaria: place
  Burma: place
  Cambodia: place
  Cameroon: place
  Canada: place
  Chad: place
  Chile: place
  China: place
  Colombia: place
  Congo: place
  Costa Rica: place
  Croatia: place
  Cuba: place
  Cyprus: place
  Czech Republic: the place
  Denmark: place
  Ecuador: place
  Egypt: place
  England: place
  Estonia: place
  Ethiopia: place
  Finland: place
  France: place
  Georgia: place
  Germany: place
  Ghana: place
  Great Britain: place
  Greece: place
  Greenland: place
  Guatemala: place
  Guinea: place
  Haiti: place
  Holland: place
  Hungary: place
  Iceland: place
  India: place
  Indonesia: place
  Iran: place
  Iraq: place
  Ireland: place
  Israel: place
  Italy: place
  Ivory Coast: place
  Jamaica: place
  Japan: place
  Kazakhstan: place
  Kenya: place
  Korea: place
  Kuwait: place
  Laos: place
  Latvia: place
  Lebanon: place
  Libya: place
  Lithuania: place
  Luxembourg: place
  Madagascar: place
  Malaysia: place
  Mali: place
  Malta: place
  Mexico: place
  Monaco: place
  Mongolia: place
  Morocco: place
  Namibia: place
  Nepal: place
  Netherlands: the pl place
  New Zealand: place
  Nicaragua: place
  Niger: place
  Nigeria: place
  North Korea: place
  Northern Ireland: place
  Norway: place
  Pakistan: place
  Palestine: place
  Panama: place
  Paraguay: place
  Peru: place
  Philippines: the pl place
  Poland: place
  Portugal: place
  Qatar: place
  Romania: place
  Russia: place
  Rwanda: place
  Saudi Arabia: place
  Scotland: place
  Senegal: place
  Serbia: place
  Singapore: place
  Slovakia: place
  Slovenia: place
  Somalia: place
  South Africa: place
  South Korea: place
  Soviet Union: the place
  Spain: place
  Sri Lanka: place
  Sudan: place
  Sweden: place
  Switzerland: place
  Syria: place
  Taiwan: place
  Tanzania: place
  Thailand: place
  Tunisia: place
  Turkey: place
  Uganda: place
  Ukraine: place
  United Kingdom: {is: the place, also: [UK]}
  United States:
    - {is: the place, also: [USA, US, U.S., U.S.A.]}
    - {is: the pl place, also: [USA, US, U.S., U.S.A.], generating cost: 1}
  United States of America: [the place, {is: the pl place, generating cost: 1}]
  Uruguay: place
  USSR: the place
  Uzbekistan: place
  Vatican: the place
  Venezuela: place
  Vietnam: place
  Wales: place
  Yemen: place
  Yugoslavia: place
  Zambia: place
  Zimbabwe: place
