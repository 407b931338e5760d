/**
 * The measured constants of the CODATA 2022 adjustment, as NIST lists them: name, value with the standard uncertainty
 * of its last digits, and unit. It is one string, so that it costs nothing until it is read.
 */
export const MEASURED = `alpha particle-electron mass ratio|7294.29954171(17)|
alpha particle mass|6.6446573450(21)e-27|kg
alpha particle mass energy equivalent|5.9719201997(19)e-10|J
alpha particle mass energy equivalent in MeV|3727.3794118(12)|MeV
alpha particle mass in u|4.001506179129(62)|u
alpha particle molar mass|4.0015061833(12)e-3|kg mol^-1
alpha particle-proton mass ratio|3.972599690252(70)|
alpha particle relative atomic mass|4.001506179129(62)|
alpha particle rms charge radius|1.6785(21)e-15|m
Angstrom star|1.00001495(90)e-10|m
atomic mass constant|1.66053906892(52)e-27|kg
atomic mass constant energy equivalent|1.49241808768(46)e-10|J
atomic mass constant energy equivalent in MeV|931.49410372(29)|MeV
atomic mass unit-electron volt relationship|9.3149410372(29)e8|eV
atomic mass unit-hartree relationship|3.4231776922(11)e7|E_h
atomic mass unit-hertz relationship|2.25234272185(70)e23|Hz
atomic mass unit-inverse meter relationship|7.5130066209(23)e14|m^-1
atomic mass unit-joule relationship|1.49241808768(46)e-10|J
atomic mass unit-kelvin relationship|1.08095402067(34)e13|K
atomic mass unit-kilogram relationship|1.66053906892(52)e-27|kg
atomic unit of 1st hyperpolarizability|3.2063612996(15)e-53|C^3 m^3 J^-2
atomic unit of 2nd hyperpolarizability|6.2353799735(39)e-65|C^4 m^4 J^-3
atomic unit of charge density|1.08120238677(51)e12|C m^-3
atomic unit of current|6.6236182375082(72)e-3|A
atomic unit of electric dipole mom.|8.4783536198(13)e-30|C m
atomic unit of electric field|5.14220675112(80)e11|V m^-1
atomic unit of electric field gradient|9.7173624424(30)e21|V m^-2
atomic unit of electric polarizability|1.64877727212(51)e-41|C^2 m^2 J^-1
atomic unit of electric potential|27.211386245981(30)|V
atomic unit of electric quadrupole mom.|4.4865515185(14)e-40|C m^2
atomic unit of energy|4.3597447222060(48)e-18|J
atomic unit of force|8.2387235038(13)e-8|N
atomic unit of length|5.29177210544(82)e-11|m
atomic unit of mag. dipole mom.|1.85480201315(58)e-23|J T^-1
atomic unit of mag. flux density|2.35051757077(73)e5|T
atomic unit of magnetizability|7.8910365794(49)e-29|J T^-2
atomic unit of mass|9.1093837139(28)e-31|kg
atomic unit of momentum|1.99285191545(31)e-24|kg m s^-1
atomic unit of permittivity|1.11265005620(17)e-10|F m^-1
atomic unit of time|2.4188843265864(26)e-17|s
atomic unit of velocity|2.18769126216(34)e6|m s^-1
Bohr magneton|9.2740100657(29)e-24|J T^-1
Bohr magneton in eV/T|5.7883817982(18)e-5|eV T^-1
Bohr magneton in Hz/T|1.39962449171(44)e10|Hz T^-1
Bohr magneton in inverse meter per tesla|46.686447719(15)|m^-1 T^-1
Bohr magneton in K/T|0.67171381472(21)|K T^-1
Bohr radius|5.29177210544(82)e-11|m
characteristic impedance of vacuum|376.730313412(59)|ohm
classical electron radius|2.8179403205(13)e-15|m
Compton wavelength|2.42631023538(76)e-12|m
Copper x unit|1.00207697(28)e-13|m
deuteron-electron mag. mom. ratio|-4.664345550(12)e-4|
deuteron-electron mass ratio|3670.482967655(63)|
deuteron g factor|0.8574382335(22)|
deuteron mag. mom.|4.330735087(11)e-27|J T^-1
deuteron mag. mom. to Bohr magneton ratio|4.669754568(12)e-4|
deuteron mag. mom. to nuclear magneton ratio|0.8574382335(22)|
deuteron mass|3.3435837768(10)e-27|kg
deuteron mass energy equivalent|3.00506323491(94)e-10|J
deuteron mass energy equivalent in MeV|1875.61294500(58)|MeV
deuteron mass in u|2.013553212544(15)|u
deuteron molar mass|2.01355321466(63)e-3|kg mol^-1
deuteron-neutron mag. mom. ratio|-0.44820652(11)|
deuteron-proton mag. mom. ratio|0.30701220930(79)|
deuteron-proton mass ratio|1.9990075012699(84)|
deuteron relative atomic mass|2.013553212544(15)|
deuteron rms charge radius|2.12778(27)e-15|m
electron charge to mass quotient|-1.75882000838(55)e11|C kg^-1
electron-deuteron mag. mom. ratio|-2143.9234921(56)|
electron-deuteron mass ratio|2.724437107629(47)e-4|
electron g factor|-2.00231930436092(36)|
electron gyromag. ratio|1.76085962784(55)e11|s^-1 T^-1
electron gyromag. ratio in MHz/T|28024.9513861(87)|MHz T^-1
electron-helion mass ratio|1.819543074649(53)e-4|
electron mag. mom.|-9.2847646917(29)e-24|J T^-1
electron mag. mom. anomaly|1.15965218046(18)e-3|
electron mag. mom. to Bohr magneton ratio|-1.00115965218046(18)|
electron mag. mom. to nuclear magneton ratio|-1838.281971877(32)|
electron mass|9.1093837139(28)e-31|kg
electron mass energy equivalent|8.1871057880(26)e-14|J
electron mass energy equivalent in MeV|0.51099895069(16)|MeV
electron mass in u|5.485799090441(97)e-4|u
electron molar mass|5.4857990962(17)e-7|kg mol^-1
electron-muon mag. mom. ratio|206.7669881(46)|
electron-muon mass ratio|4.83633170(11)e-3|
electron-neutron mag. mom. ratio|960.92048(23)|
electron-neutron mass ratio|5.4386734416(22)e-4|
electron-proton mag. mom. ratio|-658.21068789(19)|
electron-proton mass ratio|5.446170214889(94)e-4|
electron relative atomic mass|5.485799090441(97)e-4|
electron-tau mass ratio|2.87585(19)e-4|
electron to alpha particle mass ratio|1.370933554733(32)e-4|
electron to shielded helion mag. mom. ratio|864.05823986(70)|
electron to shielded proton mag. mom. ratio|-658.2275856(27)|
electron-triton mass ratio|1.819200062327(68)e-4|
electron volt-atomic mass unit relationship|1.07354410083(33)e-9|u
electron volt-hartree relationship|3.6749322175665(40)e-2|E_h
Fermi coupling constant|1.1663787(6)e-5|GeV^-2
fine-structure constant|7.2973525643(11)e-3|
hartree-atomic mass unit relationship|2.92126231797(91)e-8|u
hartree-electron volt relationship|27.211386245981(30)|eV
Hartree energy|4.3597447222060(48)e-18|J
Hartree energy in eV|27.211386245981(30)|eV
hartree-hertz relationship|6.5796839204999(72)e15|Hz
hartree-inverse meter relationship|2.1947463136314(24)e7|m^-1
hartree-joule relationship|4.3597447222060(48)e-18|J
hartree-kelvin relationship|3.1577502480398(34)e5|K
hartree-kilogram relationship|4.8508702095419(53)e-35|kg
helion-electron mass ratio|5495.88527984(16)|
helion g factor|-4.2552506995(34)|
helion mag. mom.|-1.07461755198(93)e-26|J T^-1
helion mag. mom. to Bohr magneton ratio|-1.15874098083(94)e-3|
helion mag. mom. to nuclear magneton ratio|-2.1276253498(17)|
helion mass|5.0064127862(16)e-27|kg
helion mass energy equivalent|4.4995394185(14)e-10|J
helion mass energy equivalent in MeV|2808.39161112(88)|MeV
helion mass in u|3.014932246932(74)|u
helion molar mass|3.01493225010(94)e-3|kg mol^-1
helion-proton mass ratio|2.993152671552(70)|
helion relative atomic mass|3.014932246932(74)|
helion shielding shift|5.9967029(23)e-5|
hertz-atomic mass unit relationship|4.4398216590(14)e-24|u
hertz-hartree relationship|1.5198298460574(17)e-16|E_h
inverse fine-structure constant|137.035999177(21)|
inverse meter-atomic mass unit relationship|1.33102504824(41)e-15|u
inverse meter-hartree relationship|4.5563352529132(50)e-8|E_h
joule-atomic mass unit relationship|6.7005352471(21)e9|u
joule-hartree relationship|2.2937122783969(25)e17|E_h
kelvin-atomic mass unit relationship|9.2510872884(29)e-14|u
kelvin-hartree relationship|3.1668115634564(35)e-6|E_h
kilogram-atomic mass unit relationship|6.0221407537(19)e26|u
kilogram-hartree relationship|2.0614857887415(22)e34|E_h
lattice parameter of silicon|5.431020511(89)e-10|m
lattice spacing of ideal Si (220)|1.920155716(32)e-10|m
molar mass constant|1.00000000105(31)e-3|kg mol^-1
molar mass of carbon-12|12.0000000126(37)e-3|kg mol^-1
molar volume of silicon|1.205883199(60)e-5|m^3 mol^-1
Molybdenum x unit|1.00209952(53)e-13|m
muon Compton wavelength|1.173444110(26)e-14|m
muon-electron mass ratio|206.7682827(46)|
muon g factor|-2.00233184123(82)|
muon mag. mom.|-4.49044830(10)e-26|J T^-1
muon mag. mom. anomaly|1.16592062(41)e-3|
muon mag. mom. to Bohr magneton ratio|-4.84197048(11)e-3|
muon mag. mom. to nuclear magneton ratio|-8.89059704(20)|
muon mass|1.883531627(42)e-28|kg
muon mass energy equivalent|1.692833804(38)e-11|J
muon mass energy equivalent in MeV|105.6583755(23)|MeV
muon mass in u|0.1134289257(25)|u
muon molar mass|1.134289258(25)e-4|kg mol^-1
muon-neutron mass ratio|0.1124545168(25)|
muon-proton mag. mom. ratio|-3.183345146(71)|
muon-proton mass ratio|0.1126095262(25)|
muon-tau mass ratio|5.94635(40)e-2|
natural unit of energy|8.1871057880(26)e-14|J
natural unit of energy in MeV|0.51099895069(16)|MeV
natural unit of length|3.8615926744(12)e-13|m
natural unit of mass|9.1093837139(28)e-31|kg
natural unit of momentum|2.73092453446(85)e-22|kg m s^-1
natural unit of momentum in MeV/c|0.51099895069(16)|MeV/c
natural unit of time|1.28808866644(40)e-21|s
neutron Compton wavelength|1.31959090382(67)e-15|m
neutron-electron mag. mom. ratio|1.04066884(24)e-3|
neutron-electron mass ratio|1838.68366200(74)|
neutron g factor|-3.82608552(90)|
neutron gyromag. ratio|1.83247174(43)e8|s^-1 T^-1
neutron gyromag. ratio in MHz/T|29.1646935(69)|MHz T^-1
neutron mag. mom.|-9.6623653(23)e-27|J T^-1
neutron mag. mom. to Bohr magneton ratio|-1.04187565(25)e-3|
neutron mag. mom. to nuclear magneton ratio|-1.91304276(45)|
neutron mass|1.67492750056(85)e-27|kg
neutron mass energy equivalent|1.50534976514(76)e-10|J
neutron mass energy equivalent in MeV|939.56542194(48)|MeV
neutron mass in u|1.00866491606(40)|u
neutron molar mass|1.00866491712(51)e-3|kg mol^-1
neutron-muon mass ratio|8.89248408(20)|
neutron-proton mag. mom. ratio|-0.68497935(16)|
neutron-proton mass difference|2.30557461(67)e-30|kg
neutron-proton mass difference energy equivalent|2.07214712(60)e-13|J
neutron-proton mass difference energy equivalent in MeV|1.29333251(38)|MeV
neutron-proton mass difference in u|1.38844948(40)e-3|u
neutron-proton mass ratio|1.00137841946(40)|
neutron relative atomic mass|1.00866491606(40)|
neutron-tau mass ratio|0.528779(36)|
neutron to shielded proton mag. mom. ratio|-0.68499694(16)|
Newtonian constant of gravitation|6.67430(15)e-11|m^3 kg^-1 s^-2
Newtonian constant of gravitation over h-bar c|6.70883(15)e-39|(GeV/c^2)^-2
nuclear magneton|5.0507837393(16)e-27|J T^-1
nuclear magneton in eV/T|3.15245125417(98)e-8|eV T^-1
nuclear magneton in inverse meter per tesla|2.54262341009(79)e-2|m^-1 T^-1
nuclear magneton in K/T|3.6582677706(11)e-4|K T^-1
nuclear magneton in MHz/T|7.6225932188(24)|MHz T^-1
Planck length|1.616255(18)e-35|m
Planck mass|2.176434(24)e-8|kg
Planck mass energy equivalent in GeV|1.220890(14)e19|GeV
Planck temperature|1.416784(16)e32|K
Planck time|5.391247(60)e-44|s
proton charge to mass quotient|9.5788331430(30)e7|C kg^-1
proton Compton wavelength|1.32140985360(41)e-15|m
proton-electron mass ratio|1836.152673426(32)|
proton g factor|5.5856946893(16)|
proton gyromag. ratio|2.6752218708(11)e8|s^-1 T^-1
proton gyromag. ratio in MHz/T|42.577478461(18)|MHz T^-1
proton mag. mom.|1.41060679545(60)e-26|J T^-1
proton mag. mom. to Bohr magneton ratio|1.52103220230(45)e-3|
proton mag. mom. to nuclear magneton ratio|2.79284734463(82)|
proton mag. shielding correction|2.56715(41)e-5|
proton mass|1.67262192595(52)e-27|kg
proton mass energy equivalent|1.50327761802(47)e-10|J
proton mass energy equivalent in MeV|938.27208943(29)|MeV
proton mass in u|1.0072764665789(83)|u
proton molar mass|1.00727646764(31)e-3|kg mol^-1
proton-muon mass ratio|8.88024338(20)|
proton-neutron mag. mom. ratio|-1.45989802(34)|
proton-neutron mass ratio|0.99862347797(40)|
proton relative atomic mass|1.0072764665789(83)|
proton rms charge radius|8.4075(64)e-16|m
proton-tau mass ratio|0.528051(36)|
quantum of circulation|3.6369475467(11)e-4|m^2 s^-1
quantum of circulation times 2|7.2738950934(23)e-4|m^2 s^-1
reduced Compton wavelength|3.8615926744(12)e-13|m
reduced muon Compton wavelength|1.867594306(42)e-15|m
reduced neutron Compton wavelength|2.1001941520(11)e-16|m
reduced proton Compton wavelength|2.10308910051(66)e-16|m
reduced tau Compton wavelength|1.110538(75)e-16|m
Rydberg constant|10973731.568157(12)|m^-1
Rydberg constant times c in Hz|3.2898419602500(36)e15|Hz
Rydberg constant times hc in eV|13.605693122990(15)|eV
Rydberg constant times hc in J|2.1798723611030(24)e-18|J
Sackur-Tetrode constant (1 K, 100 kPa)|-1.15170753496(47)|
Sackur-Tetrode constant (1 K, 101.325 kPa)|-1.16487052149(47)|
shielded helion gyromag. ratio|2.0378946078(18)e8|s^-1 T^-1
shielded helion gyromag. ratio in MHz/T|32.434100033(28)|MHz T^-1
shielded helion mag. mom.|-1.07455311035(93)e-26|J T^-1
shielded helion mag. mom. to Bohr magneton ratio|-1.15867149457(94)e-3|
shielded helion mag. mom. to nuclear magneton ratio|-2.1274977624(17)|
shielded helion to proton mag. mom. ratio|-0.76176657721(66)|
shielded helion to shielded proton mag. mom. ratio|-0.7617861334(31)|
shielded proton gyromag. ratio|2.675153194(11)e8|s^-1 T^-1
shielded proton gyromag. ratio in MHz/T|42.57638543(17)|MHz T^-1
shielded proton mag. mom.|1.4105705830(58)e-26|J T^-1
shielded proton mag. mom. to Bohr magneton ratio|1.5209931551(62)e-3|
shielded proton mag. mom. to nuclear magneton ratio|2.792775648(11)|
shielding difference of d and p in HD|1.98770(10)e-8|
shielding difference of t and p in HT|2.39450(20)e-8|
tau Compton wavelength|6.97771(47)e-16|m
tau-electron mass ratio|3477.23(23)|
tau energy equivalent|1776.86(12)|MeV
tau mass|3.16754(21)e-27|kg
tau mass energy equivalent|2.84684(19)e-10|J
tau mass in u|1.90754(13)|u
tau molar mass|1.90754(13)e-3|kg mol^-1
tau-muon mass ratio|16.8170(11)|
tau-neutron mass ratio|1.89115(13)|
tau-proton mass ratio|1.89376(13)|
Thomson cross section|6.6524587051(62)e-29|m^2
triton-electron mass ratio|5496.92153551(21)|
triton g factor|5.957924930(12)|
triton mag. mom.|1.5046095178(30)e-26|J T^-1
triton mag. mom. to Bohr magneton ratio|1.6223936648(32)e-3|
triton mag. mom. to nuclear magneton ratio|2.9789624650(59)|
triton mass|5.0073567512(16)e-27|kg
triton mass energy equivalent|4.5003878119(14)e-10|J
triton mass energy equivalent in MeV|2808.92113668(88)|MeV
triton mass in u|3.01550071597(10)|u
triton molar mass|3.01550071913(94)e-3|kg mol^-1
triton-proton mass ratio|2.99371703403(10)|
triton relative atomic mass|3.01550071597(10)|
triton to proton mag. mom. ratio|1.0666399189(21)|
unified atomic mass unit|1.66053906892(52)e-27|kg
vacuum electric permittivity|8.8541878188(14)e-12|F m^-1
vacuum mag. permeability|1.25663706127(20)e-6|N A^-2
weak mixing angle|0.22305(23)|
W to Z mass ratio|0.88145(13)|`;
