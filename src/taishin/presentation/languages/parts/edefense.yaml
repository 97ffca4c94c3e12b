# The study edefense
Fig. 19. The four set-ups and their dampers. The substitute storeys, 5 to 7, are not to scale.: 図19　試験体とダンパーの配置。縮約層（5〜7層）の高さは縮尺どおりではない。
Fig. 23. Elevations and plan of the member model, with its assumed sizes (m), floor masses and beams. Frames A and B lie along Y, and frames 1 to 3 along X. The substitute storeys are not to scale.: 図23　部材モデルの立面図と平面図（仮定した寸法 (m)、各階の質量、梁符号）。A・B通りはY方向、1〜3通りはX方向の構面である。縮約層の高さは縮尺どおりではない。
Fig. 20. Input accelerations in {axis}, with their significant durations.: 図20　{axis}方向の入力加速度波形と実効継続時間。
Fig. 21. Spectra of the input waves in {axis}. Markers are the $V_E$ of each test at its measured period (Table 15).: 図21　{axis}方向の入力地震動のスペクトル。記号は各加振の $V_E$ を実測周期の位置に示したものである（表15）。
Fig. 22. Spectra of SAN and its compressions in {axis}. Markers are the $V_E$ of each test at its measured period (Table 15). Vertical lines are the elastic periods of the member models.: 図22　SAN とその圧縮波のスペクトル（{axis}方向）。記号は各加振の $V_E$ を実測周期の位置に示したものである（表15）。縦線は部材モデルの弾性周期である。
Fig. 24. Pushover of F-07, with each storey's first plastic hinge, and the skeleton of its loops under SAN. The paper's skeleton is that of the test, whose data are lost; this one is the member model's.: 図24　F-07 の静的増分解析結果、各層の最初の塑性ヒンジ発生点、および SAN 入力時の履歴から求めた骨格曲線。論文の骨格曲線は実験によるが、そのデータは失われているため、ここでは部材モデルのものを示す。
Fig. 25. Pushover of the steel frame of F-07, and the trilinear springs fitted to it.: 図25　F-07 の実架構部の静的増分解析結果と、それを置換したトリリニア型の層ばね。
Fig. 26. Storey loops of F-07 in {axis} under SAN, in the member model and the shear model.: 図26　部材モデルとせん断モデルの各層の履歴曲線（F-07、{axis}方向、SAN）。
Fig. 27. Energy absorbed by each storey of F-07 under SAN, in the member model and the shear model.: 図27　部材モデルとせん断モデルの各層の吸収エネルギー時刻歴（F-07、SAN）。
Fig. 28. Each storey's share of the absorbed energy in {axis}. Lines are the member model, and markers the tests (Table 15). The substitute storeys are fitted to the test of F-07 under SAN.: 図28　{axis}方向の各層の吸収エネルギー分担率。線は部材モデル、記号は実験（表15）である。縮約層は F-07 の SAN 加振の結果に合わせて同定している。
Fig. 31. The energy method end to end, for F-07 in {axis} under SAN. Each step starts from the prediction before it, and the member model's value is in brackets.: 図31　エネルギー法を一貫して適用した結果（F-07、{axis}方向、SAN）。各段階は前段階の予測値を用いる。括弧内は部材モデルの値である。
"Fig. 32. The storeys' shares of the input energy in F-07 under SAN: by eq. 6 ($n$ = 8), by analysis and in the test. The substitute storeys are fitted to this test.": 図32　入力エネルギーに対する各層の分担率（F-07、SAN）。式(6)（$n$ = 8）、解析、実験を比較する。縮約層はこの実験に合わせて同定している。
Fig. 33. Hysteretic energy of all beam ends of F-07 against that of storeys 1 to 4. They are equal on the line. The published values are the paper's member model (Table 16).: 図33　F-07 の全梁端と1〜4層の履歴吸収エネルギーの比較。直線上で両者は等しい。論文値は論文の部材モデルによる（表16）。
Fig. 34. Hysteretic energy of each storey of F-07 under SAN, and of the beams above it. The published values are the paper's member model (Table 16).: 図34　各層とその直上の梁の履歴吸収エネルギー（F-07、SAN）。論文値は論文の部材モデルによる（表16）。
Fig. 35. How each storey's energy $W_i$ goes to the beams above and below it, $_GW_i$, by the distances to the columns' inflection point, in F-07 under SAN.: 図35　柱の反曲点までの距離による、層のエネルギー $W_i$ から上下の梁のエネルギー $_GW_i$ への分配（F-07、SAN）。
"Fig. 36. (a) The numbers of the beam ends: 1 to 8 in Y, and 9 to 14 in X. (b) Their shares of the energy of FL 2 in each direction, in F-07 under SAN. The published values are those of Table 17.": 図36　(a) 梁端番号（1〜8はY方向、9〜14はX方向）。(b) 2層の梁のエネルギーに対する各梁端の方向別の分担率（F-07、SAN）。論文値は表17による。
Plastic hinges at the beam ends of the member model of F-07 under SAN. Frames A and B lie along Y, and frames 1 to 3 along X. Numbers are hysteretic energies in kN·m, and the circles' areas are in proportion to them. Ends under 0.5 kN·m, and the columns, are not marked.: 部材モデルの梁端の塑性ヒンジ図（F-07、SAN）。A・B通りはY方向、1〜3通りはX方向の構面である。数値は履歴吸収エネルギー (kN·m) で、円の面積はこれに比例する。0.5 kN·m 未満の梁端と柱は示していない。
Fig. 29. The dampers' share of the energy absorbed in storeys 1 to 4 of the member model.: 図29　部材モデルの1〜4層の吸収エネルギーに対するダンパーの分担率。
Fig. 30. The dampers' effective deformation ratio in the member model. Lines are the mean over the waves, and bars the range.: 図30　部材モデルのダンパーの実効変形比。折れ線は全地震動の平均、横棒はその範囲である。
Beam end number: 梁端番号
Beam end: 梁端
Eq. 13: 式(13)
Member model: 部材モデル
"{name}, published": "{name}（論文値）"
Shares on FL {floor}: "{floor}層の梁端の分担率"
Share of the floor's energy: 層内のエネルギー分担率
FL: FL
Hysteretic energy (kN·m): 履歴吸収エネルギー (kN·m)
Numbers of the beam ends: 梁端の番号
Oil damper: オイルダンパー
Steel damper: 鋼製ダンパー
Plan of FL {floor}: "{floor}層の梁伏図"
Set-up: 試験体
Dampers: ダンパー
Floor mass (t): 各階の質量 (t)
Storey height (m): 階高 (m)
Plane frame: 構面
Span (m): スパン (m)
Beam: 梁
Frames A, B: A・B通り
Frames 1, 3: 1・3通り
Frame 2: 2通り
Concrete weight: コンクリート錘
Rubber bearing: 積層ゴム
Least over the waves: 全地震動の最小値
Mean over the waves: 全地震動の平均値
Greatest over the waves: 全地震動の最大値
Effective deformation ratio: 実効変形比
Energy share $W_i/E$: 分担率 $W_i/E$
Storey, $W_i$: 層 $W_i$
Beams above it, $_GW_i$: 直上の梁 $_GW_i$
Energy share $W_i/W$: 分担率 $W_i/W$
Dampers' share $_dW_{1–4}/W_{1–4}$: 分担率 $_dW_{1–4}/W_{1–4}$
Storeys, $W_{1–4}$ (kN·m): 層 $W_{1–4}$ (kN·m)
Beam ends, $_GW_{1–4}$ (kN·m): 梁端 $_GW_{1–4}$ (kN·m)
Eq. 6: 式(6)
Published test: 論文の実験値
Published (SAN): 論文値 (SAN)
({letter}) {title}: ({letter}) {title}
"{axis} direction": "{axis}方向"
"Lines: computed. Markers: the paper's tests": 線：計算値、記号：論文の実験値
"{wave}, test": "{wave}（実験値）"
Beams of FL {floor}: "{floor}層の梁"
Beam end {end}: 梁端 {end}
$W_i$ = {energy:.0f} kN·m: $W_i$ = {energy:.0f} kN·m
$_GW_i$ = {energy:.0f} kN·m: $_GW_i$ = {energy:.0f} kN·m
"{symbol} = {value} {unit}": "{symbol} = {value} {unit}"
Inflection point: 反曲点
FL {floor}: "{floor}層梁"
Ground motion: 地震動
$V_E$: $V_E$
Eq. 5: 式(5)
Whole building: 建物全体
$E$: $E$
Eqs. 6 to 12: 式(6)〜(12)
$W_i$: $W_i$
Inflection points: 反曲点位置
$_GW_i$: $_GW_i$
$_GW_i^k$: $_GW_i^k$
Part of the chain: 評価の対象
Unit: 単位
Energy method: エネルギー法
"(analysed: {energy:.0f})": （解析値 {energy:.0f}）
Column moment: 柱の曲げモーメント
$W_i$ (kN·m): $W_i$ (kN·m)
To the beams above (%): 上の梁へ (%)
To the beams below (%): 下の梁へ (%)
$_GW_i$ (kN·m): $_GW_i$ (kN·m)
Pushover: 静的増分解析
Skeleton under SAN: 骨格曲線 (SAN)
Trilinear spring: トリリニア型ばね
Shear model: せん断モデル
"{axis}, storeys 1–4": "{axis}方向・実架構部"
"{axis}, storeys 5–7": "{axis}方向・縮約層"
Storey {number}, {curve}: "{number}層、{curve}"
First plastic hinge: 最初の塑性ヒンジ
Storey drift (mm): 層間変形 (mm)
Storey shear (kN): 層せん断力 (kN)
Absorbed energy (kN·m): 吸収エネルギー (kN·m)
"{wave}, significant duration {duration:.0f} s": "{wave}（実効継続時間 {duration:.0f} s）"
$S_V$ (m/s): $S_V$ (m/s)
$V_E$ (m/s): $V_E$ (m/s)
Velocity response spectra, $h$ = 5 %: 速度応答スペクトル（$h$ = 5 %）
Energy spectra, $h$ = 10 %: エネルギースペクトル（$h$ = 10 %）
"{setup}, elastic period": "{setup} の弾性周期"
Table 11. The set-ups as printed, and our elastic periods. The paper gives no result of F-09.: 表11　論文の試験体一覧と本解析の弾性周期。論文は F-09 の結果を示していない。
Table 12. The waves as printed, and ours as they are put in.: 表12　論文の地震動一覧と本解析の入力地震動。
Table 13. The sections as printed, and their properties in the model.: 表13　論文の部材断面とモデルの断面性能。
Table 14. The steels' tests as printed. The model uses the yield strengths.: 表14　論文の材料試験結果。モデルには降伏強度を用いる。
"Table 16. From the storeys' energy $W$, by the columns' inflection points, to that of the beams above them: F-07 under SAN, beside the paper's member model.": 表16　柱の反曲点位置による、層のエネルギー $W$ から直上の梁のエネルギーへの分配（F-07、SAN）。論文の部材モデルの値を併記する。
"Table 17. Beam-end energies by eq. 13 and by analysis: F-07 under SAN, beside the paper's member model.": 表17　式(13)と解析による梁端の吸収エネルギー（F-07、SAN）。論文の部材モデルの値を併記する。
The method of Fig. 31 for F-07 under SAN, by floor and beam end. Step by step, each step starts from the analysed result of the one before, as in the paper. End to end, it starts from the input energy alone.: 図31の手法による層別・梁端別の結果（F-07、SAN）。段階別の評価では、論文と同様に各段階で前段階の解析値を用いる。一貫評価では入力エネルギーのみを用いる。
F-07's storey springs in the shear model, and their shares of the energy under SAN.: F-07 のせん断モデルの層ばねと、SAN 入力時のエネルギー分担率。
"Table 15({letter}). Energies of each shaking in {axis}: our member model above the printed test. Our $T$ is that of a straight line through each storey's loops.": 表15({letter})　{axis}方向の各加振のエネルギー。上段は本解析の部材モデル、下段は論文の実験値である。本解析の $T$ は各層の履歴を直線近似して求めた周期である。
$W$ by storey (kN m): 各層の $W$ (kN m)
$E$ (kN m): $E$ (kN m)
$T$ (s): $T$ (s)
Member model (kN m): 部材モデル (kN m)
Wave: 地震波
$W$ (kN m): $W$ (kN m)
Beams, distributed (kN m): 梁・分配 (kN m)
Beams, analysed (kN m): 梁・解析 (kN m)
Distributed over analysed: 分配／解析
Energy (kN m): エネルギー (kN m)
Step by step: 段階別の評価
End to end: 一貫評価
Stiffness (kN/mm): 剛性 (kN/mm)
First hinge (kN): 最初のヒンジ発生時 (kN)
Yield shear (kN): 降伏せん断力 (kN)
Values: 区分
"No.": 番号
Ratio to member model: 部材モデルに対する比
Share of the energy: エネルギー分担率
Analysed: 解析
All ends: 全梁端
Strengthened: 補強
Fiscal year: 年度
Damped storeys: ダンパー設置層
Beam-end joints: 梁端接合部
Scenario earthquake: 想定地震
Intended for: 用途・対象地域
Strength (N/mm2): 強度 (N/mm2)
Yield strength: 降伏強度
Tensile strength: 引張強度
None: なし
El Centro wave: エルセントロ波
Structural design: 設計用
Tokyo, Meteorological Agency: 東京・気象庁波
Kanto earthquake: 関東地震
Capital region: 首都圏
Kawasaki, Higashi-Ogishima: 川崎・東扇島波
Tokai earthquake: 東海地震
Nagoya, Sannomaru: 名古屋・三の丸波
Tokai and Tonankai earthquakes: 東海・東南海地震
Tokai region: 東海地方
SAN, its time step times {factor}: SAN の時間刻みを{factor}倍
Member: 部材
Section mark: 符号
Section: 断面
Largest energy error: エネルギー誤差の最大値
Scale: 入力倍率
Significant duration (s): 主要動の継続時間 (s)
PGA (m/s2): 最大加速度 (m/s2)
PGV (m/s): 最大速度 (m/s)
Second moment (cm4): 断面二次モーメント (cm4)
Plastic moment (kN m): 全塑性モーメント (kN m)
Column: 柱
Our period in {axis} (s): 本解析の{axis}方向の周期 (s)
With a total mass of {mass:.0f} t.: 総質量を {mass:.0f} t とした。
The spread over the four waves is {spreads}.: 4波の間の変動幅は、{spreads} である。
"Means over the four waves, compared in each direction. Over both: {means}.": 4波の平均を方向ごとに比較した。両方向の平均は、{means} である。
"Means over the four waves and storeys, compared in each direction. Over both: {means}.": 4波・4層の平均を方向ごとに比較した。両方向の平均は、{means} である。
"{value:.2f} in {setup}": "{setup} で {value:.2f}"
Its cases were not run with these settings, or collapsed.: 該当するケースは、この設定では解析していないか、倒壊した。
The member model's elastic period.: 部材モデルの弾性周期である。
Eqs. 3 and 4 on the member model's floor accelerations.: 部材モデルの床応答加速度に式(3)、(4)を適用した。
Eqs. 2 and 5 on the member model.: 部材モデルに式(2)、(5)を適用した。
Under SAN and without viscous damping, as the printed storeys add up to the printed beam ends.: SAN 入力時の値である。論文では層の合計が梁端の合計に一致するため、粘性減衰の分は含めない。
By the columns' elastic moments under the Ai pattern.: Ai 分布の水平力による柱の弾性曲げモーメントから求めた。
Under SAN; the beams above storey 2.: SAN 入力時の、2層の直上の梁の値である。
F-07 under SAN, in either direction.: F-07 の SAN 入力時の、両方向を通じた値である。
F-07 under SAN, with the second corner of each frame storey as its yield shear.: F-07 の SAN 入力時の値である。実架構部の各層の降伏せん断力は第2折れ点とした。
F-07 under SAN, on floors 1 to 3, in either direction.: F-07 の SAN 入力時の、1〜3層の梁と両方向を通じた値である。
Energy in the E-Defense high-rise specimen (Kitamura et al., part 3): E-ディフェンス高層建物試験体のエネルギー評価（北村・金澤・佐藤、第3部）
A prototype of 21 equal floors, so that the frame is 1/5 of its height and storey 6 ends at 2/3: 各階の質量が等しい21層の建物を想定した。実架構部が高さの1/5、6層の上端が2/3に当たる
An office's taller first storey: 事務所建築の1階は階高が大きい
Usual for an office: 事務所建築の一般的な値
Ten times the depth of G4: G4 の梁せいの10倍
About twelve times the depth of G1: G1 の梁せいの約12倍
About twelve times the depth of G2: G2 の梁せいの約12倍
Tables 13 and 14: 表13、表14
Floors 1 to 3 as in Table 17. Floor 4 repeats floor 3, but for G5, which no lower floor has: 1〜3層の梁は表17による。4層は3層と同じとし、下層にない G5 のみ4層に配置した
Part 3 c: 論文の第3部 c)
The middle of the printed range: 論文が示す範囲の中央値
Half of each joint, as the panels deform: 接合部パネルが変形するため、接合部の半分とした
Usual for steel frames: 鉄骨架構の一般的な値
The rubber bearings stay elastic: 積層ゴムは弾性にとどまる
F-07's period in Table 15: 表15の F-07 の周期
The optimum that part 2 prints: 論文の第2部が示す最適値
A brace with a shorter yielding core: 降伏部が全長より短いブレースを想定した
Usual for buckling-restrained braces: 座屈拘束ブレースの一般的な値
Usual for oil dampers in buildings: 建築用オイルダンパーの一般的な値
Half the time step in every time history: すべての時刻歴応答解析で時間刻みを半分にする
El Centro's north-south component in X too, at the scale that is fitted in Y: X方向にも El Centro の NS 成分を、Y方向で同定した倍率で入力する
SAN in X at the mean strength of all its tests in X, and not at that of F-07: X方向の SAN の強さを、F-07 ではなくX方向の全加振の平均に合わせる
Stand-ins for TOK and HOG whose spectra rise with the period, as their printed V_E in Y do: TOK と HOG の代用波を、論文のY方向の V_E と同様に周期とともに増大するスペクトルとする
The softest oil dampers of the assumed ranges: オイルダンパーを仮定の範囲で最も柔らかくする
A damper level of 0.08: ダンパー量を0.08とする
G3 in place of G5 on floor 4: 4層の梁を G5 から G3 に替える
The slab factor of the lower floors on floor 4 too: 4層の梁のスラブによる剛性増大率を下層と同じにする
Columns with the round corners of a cold-formed tube, in place of a welded box: 柱を溶接箱形断面から角部に丸みのある冷間成形角形鋼管に替える
A damping of 1 %: 減衰定数を1 %とする
Substitute storeys that keep 0.4 of their stiffness after yield: 縮約層の降伏後剛性を初期剛性の0.4倍とする
"Kitamura: E-Defense high-rise tests": 北村：E-ディフェンス高層建物実験
Kitamura, Kanazawa and Sato, Structural damage evaluation based on cumulative plastic deformation, part 3: 北村・金澤・佐藤「累積塑性変形に基づく構造損傷評価」第3部
A member model, and a simple shear model made from it, reproduce the response of the full-scale specimen in the tests.: 部材モデルと、それから作成した簡便なせん断モデルにより、実大試験体の実験時の応答を再現できる。
The oil dampers' make is lost, and the assumed ones are too effective.: オイルダンパーの仕様は不明であり、仮定したものは効果が大きすぎる。
The steel dampers' strength is lost, and is taken as the same in both directions. Y needs stronger ones, with which H-1/5 in X differs.: 鋼製ダンパーの耐力は不明であり、両方向で等しいと仮定している。Y方向にはより大きな耐力が必要であるが、そうするとX方向の H-1/5 が一致しなくなる。
The damping is assumed, and these miss narrowly with 2 %.: 減衰定数は仮定値であり、2 %ではこれらがわずかに許容差を外れる。
The paper does not name El Centro's components. The east-west one, which we put in X, has a peak of energy at F-07's period, where its scale is fitted.: 論文は El Centro の成分を明記していない。X方向に入力した EW 成分は、倍率を同定した F-07 の周期にエネルギーのピークをもつ。
One shape stands in for both components of SAN. Its scale is fitted to F-07, whose V_E in X lies further above that shape than the other tests' do.: SAN の2成分を同一のスペクトル形状で代用している。倍率は F-07 に合わせているが、そのX方向の V_E は他の加振よりもこの形状を大きく上回る。
The stand-ins for TOK and HOG have design spectra, with too much energy at the periods of the stiffer set-ups. The trial's are shaped on these same printed values.: TOK と HOG の代用波は設計用スペクトルに基づくため、剛性の高い試験体の周期でエネルギーが過大である。試行の波は、比較対象の論文値そのものに合わせて作成している。
The text does not give the beams of floor 4, and G5 is assumed there.: 論文の本文は4層の梁を示しておらず、G5 と仮定している。
The substitute storeys' hardening is assumed, and this misses narrowly with 0.2.: 縮約層の降伏後剛性比は仮定値であり、0.2ではわずかに許容差を外れる。
The stand-in for HOG gives too much, and the one that is shaped on the tests in Y too little.: HOG の代用波では過大となり、Y方向の実験に合わせた波では過小となる。
Our frame takes about twice its measured share. Less damping and stiffer bearings do not close the gap, nor does El Centro's other component in X or a higher damper level in Y.: 本解析の実架構部の分担率は実験の約2倍である。減衰を小さくしても積層ゴムを硬くしても差は解消せず、X方向の El Centro の成分の変更やY方向のダンパー量の増加でも解消しない。
Ours is twice the paper's. A weaker SAN closes two thirds of the gap, but then misses the measured V_E. Other beams on floor 4, less damping and stiffer bearings close none of it.: 本解析の値は論文の2倍である。SAN を弱めると差の2/3は解消するが、実験の V_E と合わなくなる。4層の梁の変更、減衰の低減、積層ゴムの剛性の増加では差は縮まらない。
It is still 0.60 if the beams of floor 4 are no stiffer than the others.: 4層の梁の剛性を他の層と同程度にしても0.60である。
The gap is still 0.08 if the beams of floor 4 are no stiffer than the others, and 0.10 with stiffer bearings.: 4層の梁の剛性を他の層と同程度にしても差は0.08、積層ゴムを硬くしても0.10である。
No trial on the damping, the bearings or the slab of floor 4 brings the gap below 0.24.: 減衰、積層ゴム、4層のスラブに関するどの試行でも、差は0.24を下回らない。
The set-ups: 試験体の一覧
F-09 is listed and not run, as the paper gives no result of it.: F-09 は論文に結果がないため、一覧に示すのみで解析していない。
Where the set-ups have their dampers: 各試験体のダンパー配置
The waves: 入力地震動
Their accelerations: 入力加速度波形
Three of the four are stand-ins.: 4波のうち3波は代用波である。
Their velocity and energy spectra: 速度応答スペクトルとエネルギースペクトル
Spectra of SAN and its compressions: SAN とその圧縮波のスペクトル
Elevations and plan of the model: モデルの立面図と平面図
The sizes are assumed.: 寸法は仮定値である。
Sections: 部材断面
Tests of the steels: 鋼材の材料試験結果
The pushover against the skeleton of the test: 静的増分解析と実験の骨格曲線の比較
The skeleton is our member model's, since the test's is lost.: 実験のデータは失われているため、骨格曲線は本解析の部材モデルによる。
The trilinear springs against the pushover: トリリニア型ばねと静的増分解析の比較
Loops of the member and shear models: 部材モデルとせん断モデルの履歴曲線
Their histories of absorbed energy: 両モデルの吸収エネルギー時刻歴
Energies of each shaking: 各加振のエネルギー
The storeys' shares of the energy: 各層のエネルギー分担率
The dampers' share of the energy: ダンパーのエネルギー分担率
Computed only, since the tests' data are lost.: 実験のデータは失われているため、計算値のみを示す。
The dampers' effective deformation ratio: ダンパーの実効変形比
The steps of the energy method: エネルギー法の手順
With its error when it is run end to end.: 一貫して適用した場合の誤差も示す。
The storeys' shares by eq. 6: 式(6)による各層の分担率
The energy of the storeys against that of their beam ends: 層と梁端の吸収エネルギーの比較
The same by floor: 同じ比較の層別の結果
How a storey's energy goes to its beams: 層のエネルギーの梁への分配方法
The result of that step: その分配の結果
The numbers of the beam ends: 梁端の番号
Beam-end energies by eq. 13: 式(13)による梁端の吸収エネルギー
A four-storey steel frame with multi-spring member ends carries three substitute storeys of bilinear springs. Each direction is a model of plane frames on rigid floors. A pushover reduces it to a trilinear shear model, and both are shaken by each wave. Input and storey energies come from the floor accelerations, as in the tests (eqs. 2 to 5). They are set against the energy method's shares for storeys, floors and beam ends (eqs. 6 to 13).: 材端にマルチスプリング要素をもつ4層の鉄骨架構の上に、バイリニア型ばねによる3層の縮約層を載せる。各方向を剛床で結んだ平面骨組でモデル化する。静的増分解析によりトリリニア型のせん断モデルに置換し、両モデルに各地震動を入力する。入力エネルギーと各層の吸収エネルギーは、実験と同様に床応答加速度から求める（式(2)〜(5)）。これらを、エネルギー法による層、各層の梁、梁端への配分（式(6)〜(13)）と比較する。
Table 15: 表15
Largest gap between the 36 printed V_E and eq. 5 on the printed E, with one total mass: 論文の36個の V_E と、論文の E に単一の総質量で式(5)を適用した値との最大差
First period of F-07 in X, as measured under the weakest wave (TOK): 最も弱い地震動 (TOK) の加振で実測された1次固有周期（F-07、X方向）
"Share of the absorbed energy in storeys 1 to 4: F-07, X, SAN": 1〜4層の吸収エネルギー分担率（F-07、X方向、SAN）
"Share of the absorbed energy in storey 5: F-07, X, SAN": 5層の吸収エネルギー分担率（F-07、X方向、SAN）
"Share of the absorbed energy in storey 6: F-07, X, SAN": 6層の吸収エネルギー分担率（F-07、X方向、SAN）
First period of H-2/3 in X, as measured under the weakest wave (TOK): 最も弱い地震動 (TOK) の加振で実測された1次固有周期（H-2/3、X方向）
"Share of the absorbed energy in storeys 1 to 4: H-2/3, X, SAN": 1〜4層の吸収エネルギー分担率（H-2/3、X方向、SAN）
"Share of the absorbed energy in storey 5: H-2/3, X, SAN": 5層の吸収エネルギー分担率（H-2/3、X方向、SAN）
"Share of the absorbed energy in storey 6: H-2/3, X, SAN": 6層の吸収エネルギー分担率（H-2/3、X方向、SAN）
First period of H-1/5 in X, as measured under the weakest wave (TOK): 最も弱い地震動 (TOK) の加振で実測された1次固有周期（H-1/5、X方向）
"Share of the absorbed energy in storeys 1 to 4: H-1/5, X, SAN": 1〜4層の吸収エネルギー分担率（H-1/5、X方向、SAN）
"Share of the absorbed energy in storey 5: H-1/5, X, SAN": 5層の吸収エネルギー分担率（H-1/5、X方向、SAN）
"Share of the absorbed energy in storey 6: H-1/5, X, SAN": 6層の吸収エネルギー分担率（H-1/5、X方向、SAN）
"Share of the absorbed energy in storeys 1 to 4: V-1/5, X, SAN": 1〜4層の吸収エネルギー分担率（V-1/5、X方向、SAN）
"Share of the absorbed energy in storey 5: V-1/5, X, SAN": 5層の吸収エネルギー分担率（V-1/5、X方向、SAN）
"Share of the absorbed energy in storey 6: V-1/5, X, SAN": 6層の吸収エネルギー分担率（V-1/5、X方向、SAN）
First period of F-07 in Y, as measured under the weakest wave (TOK): 最も弱い地震動 (TOK) の加振で実測された1次固有周期（F-07、Y方向）
"Share of the absorbed energy in storeys 1 to 4: F-07, Y, SAN": 1〜4層の吸収エネルギー分担率（F-07、Y方向、SAN）
"Share of the absorbed energy in storey 5: F-07, Y, SAN": 5層の吸収エネルギー分担率（F-07、Y方向、SAN）
"Share of the absorbed energy in storey 6: F-07, Y, SAN": 6層の吸収エネルギー分担率（F-07、Y方向、SAN）
First period of H-2/3 in Y, as measured under the weakest wave (TOK): 最も弱い地震動 (TOK) の加振で実測された1次固有周期（H-2/3、Y方向）
"Share of the absorbed energy in storeys 1 to 4: H-2/3, Y, SAN": 1〜4層の吸収エネルギー分担率（H-2/3、Y方向、SAN）
"Share of the absorbed energy in storey 5: H-2/3, Y, SAN": 5層の吸収エネルギー分担率（H-2/3、Y方向、SAN）
"Share of the absorbed energy in storey 6: H-2/3, Y, SAN": 6層の吸収エネルギー分担率（H-2/3、Y方向、SAN）
First period of H-1/5 in Y, as measured under the weakest wave (TOK): 最も弱い地震動 (TOK) の加振で実測された1次固有周期（H-1/5、Y方向）
"Share of the absorbed energy in storeys 1 to 4: H-1/5, Y, SAN": 1〜4層の吸収エネルギー分担率（H-1/5、Y方向、SAN）
"Share of the absorbed energy in storey 5: H-1/5, Y, SAN": 5層の吸収エネルギー分担率（H-1/5、Y方向、SAN）
"Share of the absorbed energy in storey 6: H-1/5, Y, SAN": 6層の吸収エネルギー分担率（H-1/5、Y方向、SAN）
"Share of the absorbed energy in storeys 1 to 4: V-1/5, Y, SAN": 1〜4層の吸収エネルギー分担率（V-1/5、Y方向、SAN）
"Share of the absorbed energy in storey 5: V-1/5, Y, SAN": 5層の吸収エネルギー分担率（V-1/5、Y方向、SAN）
"Share of the absorbed energy in storey 6: V-1/5, Y, SAN": 6層の吸収エネルギー分担率（V-1/5、Y方向、SAN）
V_E of F-07 in X under EL2: 入力エネルギーの速度換算値 V_E（F-07、X方向、EL2）
V_E of F-07 in X under TOK: 入力エネルギーの速度換算値 V_E（F-07、X方向、TOK）
V_E of F-07 in X under HOG: 入力エネルギーの速度換算値 V_E（F-07、X方向、HOG）
V_E of F-07 in X under SAN: 入力エネルギーの速度換算値 V_E（F-07、X方向、SAN）
V_E of F-07 in Y under EL2: 入力エネルギーの速度換算値 V_E（F-07、Y方向、EL2）
V_E of F-07 in Y under TOK: 入力エネルギーの速度換算値 V_E（F-07、Y方向、TOK）
V_E of F-07 in Y under HOG: 入力エネルギーの速度換算値 V_E（F-07、Y方向、HOG）
V_E of F-07 in Y under SAN: 入力エネルギーの速度換算値 V_E（F-07、Y方向、SAN）
Fig. 28: 図28
In Y, in every set-up, the share of storeys 1 to 4 in the absorbed energy varies by less than 0.2 between the waves: Y方向では、どの試験体でも1〜4層の吸収エネルギー分担率の地震動による変動は0.2未満である
yes/no: はい／いいえ
Table 16: 表16
"Member model of F-07: storey 1's share of the energy in storeys 1 to 4, X": F-07 の部材モデル：1〜4層のエネルギーに対する1層の分担率（X方向）
"Member model of F-07: storey 2's share of the energy in storeys 1 to 4, X": F-07 の部材モデル：1〜4層のエネルギーに対する2層の分担率（X方向）
"Member model of F-07: storey 3's share of the energy in storeys 1 to 4, X": F-07 の部材モデル：1〜4層のエネルギーに対する3層の分担率（X方向）
"Member model of F-07: storey 4's share of the energy in storeys 1 to 4, X": F-07 の部材モデル：1〜4層のエネルギーに対する4層の分担率（X方向）
"Member model of F-07: storey 1's share of the energy in storeys 1 to 4, Y": F-07 の部材モデル：1〜4層のエネルギーに対する1層の分担率（Y方向）
"Member model of F-07: storey 2's share of the energy in storeys 1 to 4, Y": F-07 の部材モデル：1〜4層のエネルギーに対する2層の分担率（Y方向）
"Member model of F-07: storey 3's share of the energy in storeys 1 to 4, Y": F-07 の部材モデル：1〜4層のエネルギーに対する3層の分担率（Y方向）
"Member model of F-07: storey 4's share of the energy in storeys 1 to 4, Y": F-07 の部材モデル：1〜4層のエネルギーに対する4層の分担率（Y方向）
Table 17: 表17
"Member model of F-07: share of beam end A12 in the beam-end energy of FL 2": F-07 の部材モデル：2層の梁端のエネルギーに対する梁端 A12 の分担率
"Member model of F-07: share of beam end A21 in the beam-end energy of FL 2": F-07 の部材モデル：2層の梁端のエネルギーに対する梁端 A21 の分担率
"Member model of F-07: share of beam end A23 in the beam-end energy of FL 2": F-07 の部材モデル：2層の梁端のエネルギーに対する梁端 A23 の分担率
"Member model of F-07: share of beam end A32 in the beam-end energy of FL 2": F-07 の部材モデル：2層の梁端のエネルギーに対する梁端 A32 の分担率
"Member model of F-07: share of beam end 1AB in the beam-end energy of FL 2": F-07 の部材モデル：2層の梁端のエネルギーに対する梁端 1AB の分担率
"Member model of F-07: share of beam end 2AB in the beam-end energy of FL 2": F-07 の部材モデル：2層の梁端のエネルギーに対する梁端 2AB の分担率
Fig. 27: 図27
Largest gap in storey energy share between the trilinear shear model and the member model: トリリニア型せん断モデルと部材モデルの層のエネルギー分担率の最大差
Fig. 32: 図32
Largest gap in storey energy share between eq. 6 (n = 8) and the member model, Y: 式(6)（n = 8）と部材モデルの層のエネルギー分担率の最大差（Y方向）
Largest gap in beam-end energy share between eq. 13 and the member model: 式(13)と部材モデルの梁端のエネルギー分担率の最大差
Fig. 29: 図29
Dampers take a larger share of the frame storeys' energy in V-1/5 than in H-2/3 and H-1/5: 実架構部のエネルギーに対するダンパーの分担率は、H-2/3、H-1/5 より V-1/5 で大きい
Fig. 30: 図30
"Effective deformation ratio: V-1/5 above H-1/5 above H-2/3": 実効変形比は V-1/5、H-1/5、H-2/3 の順に大きい
"Share of the absorbed energy in storeys 1 to 4: F-07, X, EL2": 1〜4層の吸収エネルギー分担率（F-07、X方向、EL2）
V_E of H-2/3 in X under EL2: 入力エネルギーの速度換算値 V_E（H-2/3、X方向、EL2）
"Share of the absorbed energy in storeys 1 to 4: H-2/3, X, EL2": 1〜4層の吸収エネルギー分担率（H-2/3、X方向、EL2）
V_E of H-2/3 in X under TOK: 入力エネルギーの速度換算値 V_E（H-2/3、X方向、TOK）
V_E of H-2/3 in X under HOG: 入力エネルギーの速度換算値 V_E（H-2/3、X方向、HOG）
V_E of H-2/3 in X under SAN: 入力エネルギーの速度換算値 V_E（H-2/3、X方向、SAN）
V_E of H-2/3 in X under SAN08: 入力エネルギーの速度換算値 V_E（H-2/3、X方向、SAN08）
V_E of H-2/3 in X under SAN06: 入力エネルギーの速度換算値 V_E（H-2/3、X方向、SAN06）
V_E of H-1/5 in X under EL2: 入力エネルギーの速度換算値 V_E（H-1/5、X方向、EL2）
"Share of the absorbed energy in storeys 1 to 4: H-1/5, X, EL2": 1〜4層の吸収エネルギー分担率（H-1/5、X方向、EL2）
V_E of H-1/5 in X under TOK: 入力エネルギーの速度換算値 V_E（H-1/5、X方向、TOK）
V_E of H-1/5 in X under HOG: 入力エネルギーの速度換算値 V_E（H-1/5、X方向、HOG）
V_E of H-1/5 in X under SAN: 入力エネルギーの速度換算値 V_E（H-1/5、X方向、SAN）
V_E of V-1/5 in X under EL2: 入力エネルギーの速度換算値 V_E（V-1/5、X方向、EL2）
"Share of the absorbed energy in storeys 1 to 4: V-1/5, X, EL2": 1〜4層の吸収エネルギー分担率（V-1/5、X方向、EL2）
V_E of V-1/5 in X under TOK: 入力エネルギーの速度換算値 V_E（V-1/5、X方向、TOK）
V_E of V-1/5 in X under HOG: 入力エネルギーの速度換算値 V_E（V-1/5、X方向、HOG）
V_E of V-1/5 in X under SAN: 入力エネルギーの速度換算値 V_E（V-1/5、X方向、SAN）
"Share of the absorbed energy in storeys 1 to 4: F-07, Y, EL2": 1〜4層の吸収エネルギー分担率（F-07、Y方向、EL2）
V_E of H-2/3 in Y under EL2: 入力エネルギーの速度換算値 V_E（H-2/3、Y方向、EL2）
"Share of the absorbed energy in storeys 1 to 4: H-2/3, Y, EL2": 1〜4層の吸収エネルギー分担率（H-2/3、Y方向、EL2）
V_E of H-2/3 in Y under TOK: 入力エネルギーの速度換算値 V_E（H-2/3、Y方向、TOK）
V_E of H-2/3 in Y under HOG: 入力エネルギーの速度換算値 V_E（H-2/3、Y方向、HOG）
V_E of H-2/3 in Y under SAN: 入力エネルギーの速度換算値 V_E（H-2/3、Y方向、SAN）
V_E of H-2/3 in Y under SAN08: 入力エネルギーの速度換算値 V_E（H-2/3、Y方向、SAN08）
V_E of H-2/3 in Y under SAN06: 入力エネルギーの速度換算値 V_E（H-2/3、Y方向、SAN06）
V_E of H-1/5 in Y under EL2: 入力エネルギーの速度換算値 V_E（H-1/5、Y方向、EL2）
"Share of the absorbed energy in storeys 1 to 4: H-1/5, Y, EL2": 1〜4層の吸収エネルギー分担率（H-1/5、Y方向、EL2）
V_E of H-1/5 in Y under TOK: 入力エネルギーの速度換算値 V_E（H-1/5、Y方向、TOK）
V_E of H-1/5 in Y under HOG: 入力エネルギーの速度換算値 V_E（H-1/5、Y方向、HOG）
V_E of H-1/5 in Y under SAN: 入力エネルギーの速度換算値 V_E（H-1/5、Y方向、SAN）
V_E of V-1/5 in Y under EL2: 入力エネルギーの速度換算値 V_E（V-1/5、Y方向、EL2）
"Share of the absorbed energy in storeys 1 to 4: V-1/5, Y, EL2": 1〜4層の吸収エネルギー分担率（V-1/5、Y方向、EL2）
V_E of V-1/5 in Y under TOK: 入力エネルギーの速度換算値 V_E（V-1/5、Y方向、TOK）
V_E of V-1/5 in Y under HOG: 入力エネルギーの速度換算値 V_E（V-1/5、Y方向、HOG）
V_E of V-1/5 in Y under SAN: 入力エネルギーの速度換算値 V_E（V-1/5、Y方向、SAN）
"Member model of F-07 under SAN: hysteretic energy in storeys 1 to 4, X": F-07 の部材モデル：SAN 入力時の1〜4層の履歴吸収エネルギー（X方向）
"Member model of F-07: the part of storey 4's energy that its inflection points give to the floor above, X": F-07 の部材モデル：4層のエネルギーのうち反曲点位置により上の梁へ分配される割合（X方向）
"Member model of F-07 under SAN: hysteretic energy in storeys 1 to 4, Y": F-07 の部材モデル：SAN 入力時の1〜4層の履歴吸収エネルギー（Y方向）
"Member model of F-07: the part of storey 4's energy that its inflection points give to the floor above, Y": F-07 の部材モデル：4層のエネルギーのうち反曲点位置により上の梁へ分配される割合（Y方向）
