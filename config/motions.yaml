# Ground motions, by name. docs/reference/config.md lists the keys.
# To put a real record in place of a stand-in, point `record` at its file and delete `stand_in`.

# sweep
elcentro-soil2:
  title: El Centro phase, soil type 2
  record: {file: "peer:elcentro-180"}
  target: kokuji:very-rare:soil2
random-soil2:
  title: Random phase, soil type 2
  seed: 1
  target: kokuji:very-rare:soil2

# eccentric
elcentro-principal-soil1:
  title: El Centro phase
  record: {file: "peer:elcentro-180"}
  transverse: {file: "peer:elcentro-270"}
  principal: true
  target: kokuji:very-rare:soil1
  duration: 60
tohoku-soil1:
  title: Tohoku stand-in
  seed: 1978
  target: kokuji:very-rare:soil1
  duration: 60
  stand_in: the wave with the phase of Tohoku University 1978
random-soil1:
  title: Random phase
  seed: 2
  target: kokuji:very-rare:soil1

# biaxial
elcentro-bedrock:
  title: El Centro phase
  record: {file: "peer:elcentro-180"}
  target: kokuji:very-rare:bedrock
  duration: 60
taft-bedrock:
  title: Taft stand-in
  seed: 1952
  target: kokuji:very-rare:bedrock
  duration: 60
  stand_in: the wave with the phase of Taft 1952 EW
kobe-bedrock:
  title: Kobe stand-in
  record: {file: "peer:pacoima-164"}
  target: kokuji:very-rare:bedrock
  duration: 60
  stand_in: the wave with the phase of JMA Kobe 1995 NS

# piers: the bedrock spectrum, with its plateau of 8 m/s2 scaled to 1 g and to 2 g
pier-400gal:
  title: Fitted wave, 400 gal class
  record: {file: "peer:elcentro-180"}
  target: kokuji:very-rare:bedrock
  duration: 30
  scale: 1.226
  stand_in: the paper's wave of about 400 gal
pier-800gal:
  title: Fitted wave, 800 gal class
  record: {file: "peer:elcentro-180"}
  target: kokuji:very-rare:bedrock
  duration: 30
  scale: 2.452
  stand_in: the paper's wave of about 800 gal

# highrise and edefense. The paper's C-SAN and SAN are one wave
sannomaru:
  title: Sannomaru stand-in
  seed: 23
  target: data/spectra/sannomaru-acceleration.txt
  energy: data/spectra/sannomaru-energy.csv
  step: 0.02
  duration: 220   # five times the significant duration of El Centro, as the paper says of SAN
  stand_in: the Sannomaru wave (C-SAN, SAN), its spectra shaped on the V_E printed in Table 15
sannomaru-short:   # for the quick preset
  title: Short Sannomaru stand-in
  seed: 23
  target: data/spectra/sannomaru-acceleration.txt
  step: 0.02
  duration: 40
  stand_in: the Sannomaru wave (C-SAN, SAN), its spectra shaped on the V_E printed in Table 15

# highrise: the strongest long-period zone of each other region
tokyo-long-period:
  title: Tokyo stand-in
  seed: 11
  target: long-period:KA1
  energy: compatible
  step: 0.02
  stand_in: the West Shinjuku record at 330 %
osaka-long-period:
  title: Osaka stand-in
  seed: 13
  target: long-period:OS1
  energy: compatible
  step: 0.02
  stand_in: the paper's Osaka wave

# edefense: the study scales each wave, in each direction
elcentro-ns:
  title: El Centro 1940 NS
  record: {file: "peer:elcentro-180"}
elcentro-ew:
  title: El Centro 1940 EW
  record: {file: "peer:elcentro-270"}
tok:
  title: TOK stand-in
  seed: 21
  target: kokuji:very-rare:soil2
  energy: compatible
  step: 0.02
  duration: 60
  stand_in: the TOK wave (Tokyo, Kanto earthquake)
hog:
  title: HOG stand-in
  seed: 22
  target: long-period:KA1
  energy: compatible
  step: 0.02
  duration: 180
  stand_in: the HOG wave (Higashi-Ogishima, Tokai earthquake)
