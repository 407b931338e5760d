// Names that are the same as in English are not repeated. A name for both a time and an angle is the time.
import type { Language } from "./language.ts";

export const TURKISH: Language = {
  units: `s saniye; A amper; mol mol; cd kandela; °C derece Celsius, santigrat derece; rad radyan; sr steradyan; Pa paskal;
    lm lümen; lx lüks; Bq bekerel; VA volt amper; t ton; rev devir; ° derece; ′ açısal dakika; ″ açısal saniye;
    min dakika; h saat; d gün; week hafta; year yıl; eV elektronvolt; u birleşik atomik kütle birimi; dioptre diyoptri;
    ct karat, metrik karat; are ar; ha hektar; tex teks; mmHg milimetre cıva; mi mil; ft ayak; in inç; yd yarda; ac akre;
    fl_oz sıvı ons, sıvı onsu; gill gil; qt çeyrek galon; gal galon; oz ons; oz_tr troy ons; therm termi; fathom kulaç;
    Wh watt saat; cal kalori`,
  prefixes: "E ekza; h hekto; d desi; c santi; m mili; µ mikro; p piko; y yokto",
  per: "bölü",
  powersAfter: { kare: 2, küp: 3, "-kare": 2, "-küp": 3 },
};

export const HUNGARIAN: Language = {
  units: `m méter; g gramm; s másodperc; A amper; mol mól; cd kandela; °C Celsius fok; rad radián; sr szteradián; min perc;
    h óra; d nap; week hét; year év; ° fok; ′ szögperc, ívperc; ″ szögmásodperc, ívmásodperc; t tonna;
    u egységes atomi tömegegység, atomi tömegegység; Wh wattóra; eV elektronvolt; mmHg higanyoszlop milliméter, higanymilliméter;
    rev fordulat, menet; dioptre dioptria; are ár; ha hektár; ct karát, metrikus karát; in hüvelyk; q mázsa; lb font;
    gf gramm erő, grammerő; atm szabványos légkör, normál atmoszféra; at technikai atmoszféra; mH₂O vízoszlop méter;
    cal kalória; hp_metric lóerő, metrikus lóerő`,
  prefixes: "h hekto; µ mikro; p piko; Y jotta; y jokto",
  powersBefore: { "négyzet-": 2, "köb-": 3 },
  powersAfter: { a_négyzeten: 2, a_négyzetben: 2 },
};

export const ROMANIAN: Language = {
  units: `m metru, metri; g grame; s secundă, secunde; A amper, amperi; K kelvini; mol mol, moli; cd candelă, candele;
    °C grad Celsius, grade Celsius; rad radiani; sr steradiani; Hz hertzi; N newtoni; Pa pascali; J jouli; W wați;
    C coulombi; V volți; Ω ohmi; F farazi; lm lumeni; lx lucși; L litru, litri; t tonă, tone; bar bari; rev rotație, rotații;
    gon grad centesimal, grade centesimale; ° grad, grade, grad sexagesimal, grade sexagesimale; ′ minut sexagesimal;
    ″ secundă sexagesimală; min minut, minute; h oră, ore; d zi, zile; week săptămână, săptămâni; year an, ani;
    u unitate de masă atomică, unitate de masă atomică unificată; eV electronvolți; dioptre dioptrie, dioptrii; are ar, ari;
    ha hectar; ct carat metric, carate; mmHg milimetru coloană de mercur, milimetri coloană de mercur; in țol, țoli`,
  prefixes: "m mili",
  per: "pe",
  powersAfter: { pătrat: 2, pătrați: 2, la_pătrat: 2, cub: 3, cubi: 3 },
  variants: { ş: "ș", ţ: "ț" },
};

export const FINNISH: Language = {
  units: `m metri, metriä; g gramma, grammaa; s sekunti, sekuntia; A ampeeri, ampeeria; K kelviniä; mol mooli, moolia;
    cd kandela, kandelaa; °C celsiusaste, celsiusastetta; rad radiaani, radiaania; sr steradiaani; Hz hertsi, hertsiä;
    N newtonia; Pa pascalia; J joulea; W watti, wattia; C coulombi; V voltti, volttia; Ω ohmi, ohmia; F faradi; lm luumen;
    lx luksi; L litra, litraa; t tonni, tonnia; bar baari, baaria; min minuutti, minuuttia; h tunti, tuntia;
    d vuorokausi, vuorokautta; week viikko, viikkoa; year vuosi, vuotta; ° aste, astetta; rev kierros, kierrosta;
    u atomimassayksikkö; eV elektronivoltti; ct karaatti, karaattia; lb naula, naulaa; oz unssi, unssia; in tuuma, tuumaa;
    ft jalka, jalkaa; are aari; ha hehtaari, hehtaaria; Wh wattitunti, wattituntia`,
  prefixes:
    "Q kvetta; Y jotta; Z tsetta; E eksa; h hehto; d desi; c sentti; µ mikro; p piko; z tsepto; y jokto; q kvekto",
  powersBefore: { "neliö-": 2, "kuutio-": 3 },
};

export const ESTONIAN: Language = {
  units: `m meeter, meetrit; g gramm, grammi; s sekund, sekundit; A amper, amprit; K kelvinit; mol mool, mooli;
    cd kandela, kandelat; °C Celsiuse kraad, Celsiuse kraadi; rad radiaan; sr steradiaan; Hz herts, hertsi;
    N njuuton, njuutonit; Pa paskal, paskalit; J džaul, džauli; W vatt, vatti; C kulon; V volti; Ω oom, oomi; lm luumen;
    lx luks; L liiter, liitrit; t tonn, tonni; min minut, minutit; h tund, tundi; d ööpäev, ööpäeva; week nädal, nädalat;
    year aasta, aastat; ° kraad, kraadi; eV elektronvolt; ha hektar, hektarit`,
  prefixes: "Y jotta; E eksa; h hekto; d detsi; c senti; µ mikro; p piko; a ato; y jokto",
  powersBefore: { "ruut-": 2, "kuup-": 3 },
};
