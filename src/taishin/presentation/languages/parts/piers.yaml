# The study `piers`
The code's edition and factors were chosen with Table 3 in view, so this is no blind prediction.: 基準の版と係数は表3を見たうえで選んだため、事前予測ではない。
The mesh reaches 90 % of the fibre beam's capacity, and ends the push with 80 % of its force.: 格子モデルの耐荷力がファイバーモデルの 90 % 以上で、載荷終了時の荷重が同じく 80 % 以上であることを条件とする。
These settings leave out a case that it needs.: この設定には、必要なケースが含まれていない。
The fibre beam gives {beam:.0f} kN, and the mesh with P-delta {mesh:.0f} kN.: ファイバーモデルでは {beam:.0f} kN、P-Δ効果を考慮した格子モデルでは {mesh:.0f} kN である。
"The design value in the plastic hinge: {concrete:.0f} kN from the concrete and {hoops:.0f} kN from hoops.": 塑性ヒンジ部の設計値であり、コンクリートの負担分は {concrete:.0f} kN、帯鉄筋の負担分は {hoops:.0f} kN である。
"The strongest by case: {codes}.": 耐荷力が最大の柱は、ケース順に {codes} である。
"{ductile:.2f} for JSCE and NZ, and {strong:.2f} for Caltrans and EC8.": JSCE と NZ は {ductile:.2f}、Caltrans と EC8 は {strong:.2f} である。
The least Vd / Va is {least:.3f}, in the {code} pier of Case {case}.: Vd / Va の最小値は {least:.3f} であり、Case {case} の {code} の柱で生じる。
the {code} pier of Case {case}: Case {case} の {code} の柱
Fig. 1. A piece of cracked reinforced concrete, and the uniaxial lattices whose sum gives its stresses (eqs. 3 to 7). Those of concrete lie along and across the cracks, and those of steel along the bars and hoops.: 図1　ひび割れた鉄筋コンクリートの連続体平面と、重ね合わせによりその応力を与える一軸の平面格子（式(3)～(7)）。コンクリートの格子はひび割れに平行および直交する方向に、鉄筋の格子は主鉄筋と帯鉄筋の方向に置く。
Fig. 2. The cyclic laws of the lattices, in the lowest elements of {pier}.: 図2　格子の一軸繰り返し構成則（{pier}の最下段の要素）。
Fig. 3. The input waves and their response spectra at 5 % damping.: 図3　入力地震波とその応答スペクトル（減衰定数 5 %）。
Fig. 4. The section of {pier} with its main bars and core, its mesh, and its cracks at the end of a static push to the right.: 図4　{pier}の断面（主鉄筋とコア）、要素分割、および右向きの静的載荷終了時のひび割れ。
The cracks of every pier, up to a height of {height} m, at the end of a static push to the right.: 右向きの静的載荷終了時における各柱のひび割れ（高さ {height} m まで）。
Fig. 5. Static load-displacement curves by the lattice model (solid) and by a fibre beam (dotted). The published capacities stand at the right, as their displacements are lost.: 図5　格子モデル（実線）とファイバーモデル（点線）による静的解析の荷重－変位関係。論文の耐荷力は、対応する変位が不明のため右端に示す。
Displacement histories and loops of the piers of Case {case}, with no viscous damping. The load is the base moment over the height.: Case {case} の柱の応答変位時刻歴と履歴曲線（粘性減衰なし）。水平荷重は基部の曲げモーメントを柱の高さで除した値である。
(a) Concrete: (a) コンクリート
(b) Concrete in tension: (b) コンクリートの引張
(c) Bars: (c) 鉄筋
Core concrete: コアコンクリート
Cover concrete: かぶりコンクリート
Strain (%): ひずみ (%)
Stress (N/mm²): 応力 (N/mm²)
(b) Mesh: (b) 要素分割
(c) Cracks: (c) ひび割れ
"Layer of bars: distance from the axis (m)": 主鉄筋の段：材軸からの距離 (m)
"Layer of bars: count": 主鉄筋の段：本数
(a) Section: (a) 断面
$x$ (m): $x$ (m)
Width (m): 幅 (m)
"Case {case}\n{code}": "Case {case}\n{code}"
Design code: 設計基準
(a) Cracked continuum: (a) 連続体平面
(b) Concrete lattices: (b) コンクリートの格子
(c) Steel lattices: (c) 鉄筋の格子
Concrete, along the cracks: コンクリート（ひび割れ平行方向）
Concrete, across the cracks: コンクリート（ひび割れ直交方向）
Steel, along the hoops: 鉄筋（帯鉄筋方向）
Steel, along the main bars: 鉄筋（主鉄筋方向）
Lattice: 格子
Fibre beam: ファイバーモデル
Published (open marks): 論文値（白抜き）
"{code}, fibre beam": "{code}（ファイバーモデル）"
"{code}, published": "{code}（論文値）"
"{code}: peak {peak:.3f} m": "{code}：最大 {peak:.3f} m"
Lateral load (kN): 水平荷重 (kN)
Each pier is a plane-stress mesh in which cracked concrete and the bars are uniaxial lattices, under the one set of material rules that is validated on laboratory columns. It is pushed statically for its capacity Va, which is set against the shear capacity Vd of its design code, and shaken with no viscous damping. Each analysis is repeated with a fibre beam, which cannot fail in shear, and with P-delta.: 各柱を平面応力要素に分割し、ひび割れたコンクリートと鉄筋を一軸の格子で表す。材料構成則は、柱の載荷実験で検証した一組を共通に用いる。静的解析で耐荷力 Va を求めて各設計基準のせん断耐荷力 Vd と比較し、粘性減衰なしで動的解析を行う。各解析は、せん断破壊を生じないファイバーモデルと、P-Δ効果を考慮したモデルでも行う。
Table 1. The conditions of design.: 表1　設計条件。
Table 2. The piers, with the main bar ratio and the hoop spacing that the model has.: 表2　柱の諸元と、解析モデルの主鉄筋比および帯鉄筋間隔。
Table 3. The capacity $V_a$ from the static analysis, and the shear capacity $V_d$ from each pier's own code.: 表3　静的解析による耐荷力 $V_a$ と、各設計基準によるせん断耐荷力 $V_d$。
The static capacity by the fibre beam and with P-delta, over that of the mesh without P-delta.: ファイバーモデルおよびP-Δ効果を考慮したモデルの静的耐荷力（P-Δ効果を無視した格子モデルに対する比）。
Peaks of the undamped time histories. The last two columns are peak displacements over that of the mesh without P-delta.: 非減衰の動的解析による最大応答。右の2列は、P-Δ効果を無視した格子モデルに対する最大変位の比である。
Side of the section (mm): 断面の一辺 (mm)
Main bars: 主筋
Main bar ratio (%): 主鉄筋比 (%)
Hoop legs: 帯鉄筋
Hoop ratio (%): 帯鉄筋比 (%)
Hoop spacing (mm): 帯鉄筋間隔 (mm)
$V_a$ (kN): $V_a$ (kN)
$V_d$ (kN): $V_d$ (kN)
$V_d$ / $V_a$: $V_d$ / $V_a$
Failure mode: 破壊モード
Lattice model: 格子モデル
With P-delta: P-Δ効果あり
Drift (%): 変形角 (%)
Base shear (kN): ベースシア (kN)
Structure: 構造形式
A single RC column of rectangular section, 7 or 30 m: 矩形断面のRC単柱、長さ 7 m または 30 m
Square, of height {heights} m: 正方形断面、長さ {heights} m
Foundation: 基礎
Spread, on rock: 岩盤上の直接基礎
Fixed, with the slip of the bars: 固定（鉄筋の抜け出しを考慮）
Top load (kN): 上載荷重 (kN)
Input acceleration (gal): 入力加速度 (gal)
400 and 800: 400、800
See Fig. 3: 図3参照
Concrete strength (N/mm2): コンクリート圧縮強度 (N/mm2)
Yield strength of the bars (N/mm2): 鉄筋降伏強度 (N/mm2)
Condition: 条件
none: なし
Our $V_d$ is below $V_a$ in the {code} pier of Case {case}.: 本解析では、Case {case} の {code} の柱で $V_d$ が $V_a$ を下回る。
A line lies along the cracks and thickens as they open; a shaded element has shortened by over {strain:g} %.: 線はひび割れの方向を表し、開口が大きいほど太い。着色した要素は圧縮ひずみが {strain:g} % を超えている。
Distance from the axis (m): 材軸からの距離 (m)
Larger principal strain: 最大主ひずみ
Smaller principal strain: 最小主ひずみ
Crack angle (deg): ひび割れ角度 (deg)
Sixteen RC piers by the lattice equivalent continuum model (Kimata et al.): 等価連続体化法による16本のRC柱の解析（木全ほか）
From the face to the centre of the main bars, which lie evenly in one ring. The paper's drawing is lost: 表面から主鉄筋中心までの距離。主鉄筋は1段で等間隔に配置する。論文の図は入手できない
The slope of the bars after yield, as for the laboratory columns. The paper's Fig. 2 is lost: 鉄筋の降伏後の勾配で、検証に用いた実験の柱と同じ値とする。論文の図2は入手できない
Reinforced concrete. The paper does not say whether the shaft has mass and weight: 鉄筋コンクリートの値。柱の質量と自重を考慮したかどうかは論文に記載がない
Where the static analysis ends, which is beyond yield for every pier. The paper's Fig. 5 is lost: 静的解析を終える変形角で、すべての柱が降伏した後である。論文の図5は入手できない
A shaft without weight: 柱の自重を無視する
The main bars 0.18 m from the faces: 主鉄筋を表面から 0.18 m の位置に置く
A push to a drift of 2 %: 変形角 2 % まで載荷する
Elements of half the size: 要素寸法を半分にする
Table 1: 表1
Table 1, for bars and hoops: 表1。主鉄筋と帯鉄筋に共通
Table 2: 表2
The nominal areas of JIS G 3112, which return every main bar ratio of Table 2: JIS G 3112 の公称断面積。表2の主鉄筋比をすべて再現する
Table 2, with the side of the square section in m and the ratios in per cent: 表2。正方形断面の一辺は m、鉄筋比は % で表す
"Kimata et al.: RC piers by four codes": 木全ほか：4基準で設計したRC柱
Kimata, Phamavanh, Ishikawa and Tanabe, Nonlinear dynamic analysis of RC columns by the lattice equivalent continuum model: 木全博聖・Phamavanh Kongkeo・石川靖晃・田辺忠顕「等価連続体化法によるRC柱の非線形動的解析」
Piers designed to the JSCE and NZ codes deform more in an earthquake; Caltrans and EC8 give more conservative designs.: JSCE と NZ の基準による柱は地震時の変形が大きく、Caltrans と EC8 ではより安全側の設計となる。
The bars' places are lost, and 0.12 m from the faces is assumed for all piers. That counts for most in the smallest section.: 主鉄筋の位置は入手できず、すべての柱で表面から 0.12 m と仮定している。その影響は最も小さい断面で最大となる。
This pier has the fewest bars, so the axial load gives much of its capacity. The paper does not say whether it counts the shaft's weight.: この柱は主鉄筋が最も少なく、耐荷力の多くを軸力に負う。柱の自重を考慮したかどうかは論文に記載がない。
The printed margin of the EC8 pier of Case B is only 2.5 %. Our Va still grows as the bars harden, and where the push ends is assumed.: Case B の EC8 の柱の余裕は、論文でも 2.5 % にすぎない。本解析の Va は鉄筋のひずみ硬化により増え続け、載荷の終了点は仮定である。
The continuum and its lattices: 連続体平面と平面格子
A sketch of our own.: 独自に作成した模式図である。
The cyclic laws of concrete and steel: コンクリートと鉄筋の繰り返し構成則
Ours, since the paper's are lost.: 論文のものは入手できないため、本解析のものを示す。
The input waves: 入力地震波
Stand-ins.: 代用波である。
The JSCE pier of Case A and its mesh: Case A の JSCE の柱と要素分割
The conditions of design: 設計条件
The sixteen piers: 16本の柱の諸元
The static analyses: 静的解析
Capacities in flexure and in shear: 曲げ耐荷力とせん断耐荷力
Time histories of Case A: Case A の動的解析
Time histories of Case B: Case B の動的解析
Time histories of Case C: Case C の動的解析
Time histories of Case D: Case D の動的解析
"Lateral capacity Va from the static lattice analysis: Case A, JSCE": 格子モデルの静的解析による耐荷力 Va：Case A、JSCE
Table 3: 表3
"Shear capacity Vd from the code's formula: Case A, JSCE": 基準の算定式によるせん断耐荷力 Vd：Case A、JSCE
"Lateral capacity Va from the static lattice analysis: Case A, Caltrans": 格子モデルの静的解析による耐荷力 Va：Case A、Caltrans
"Shear capacity Vd from the code's formula: Case A, Caltrans": 基準の算定式によるせん断耐荷力 Vd：Case A、Caltrans
"Lateral capacity Va from the static lattice analysis: Case A, EC8": 格子モデルの静的解析による耐荷力 Va：Case A、EC8
"Shear capacity Vd from the code's formula: Case A, EC8": 基準の算定式によるせん断耐荷力 Vd：Case A、EC8
"Lateral capacity Va from the static lattice analysis: Case A, NZ": 格子モデルの静的解析による耐荷力 Va：Case A、NZ
"Shear capacity Vd from the code's formula: Case A, NZ": 基準の算定式によるせん断耐荷力 Vd：Case A、NZ
"Lateral capacity Va from the static lattice analysis: Case B, JSCE": 格子モデルの静的解析による耐荷力 Va：Case B、JSCE
"Shear capacity Vd from the code's formula: Case B, JSCE": 基準の算定式によるせん断耐荷力 Vd：Case B、JSCE
"Lateral capacity Va from the static lattice analysis: Case B, Caltrans": 格子モデルの静的解析による耐荷力 Va：Case B、Caltrans
"Shear capacity Vd from the code's formula: Case B, Caltrans": 基準の算定式によるせん断耐荷力 Vd：Case B、Caltrans
"Lateral capacity Va from the static lattice analysis: Case B, EC8": 格子モデルの静的解析による耐荷力 Va：Case B、EC8
"Shear capacity Vd from the code's formula: Case B, EC8": 基準の算定式によるせん断耐荷力 Vd：Case B、EC8
"Lateral capacity Va from the static lattice analysis: Case B, NZ": 格子モデルの静的解析による耐荷力 Va：Case B、NZ
"Shear capacity Vd from the code's formula: Case B, NZ": 基準の算定式によるせん断耐荷力 Vd：Case B、NZ
"Lateral capacity Va from the static lattice analysis: Case C, JSCE": 格子モデルの静的解析による耐荷力 Va：Case C、JSCE
"Shear capacity Vd from the code's formula: Case C, JSCE": 基準の算定式によるせん断耐荷力 Vd：Case C、JSCE
"Lateral capacity Va from the static lattice analysis: Case C, Caltrans": 格子モデルの静的解析による耐荷力 Va：Case C、Caltrans
"Shear capacity Vd from the code's formula: Case C, Caltrans": 基準の算定式によるせん断耐荷力 Vd：Case C、Caltrans
"Lateral capacity Va from the static lattice analysis: Case C, EC8": 格子モデルの静的解析による耐荷力 Va：Case C、EC8
"Shear capacity Vd from the code's formula: Case C, EC8": 基準の算定式によるせん断耐荷力 Vd：Case C、EC8
"Lateral capacity Va from the static lattice analysis: Case C, NZ": 格子モデルの静的解析による耐荷力 Va：Case C、NZ
"Shear capacity Vd from the code's formula: Case C, NZ": 基準の算定式によるせん断耐荷力 Vd：Case C、NZ
"Lateral capacity Va from the static lattice analysis: Case D, JSCE": 格子モデルの静的解析による耐荷力 Va：Case D、JSCE
"Shear capacity Vd from the code's formula: Case D, JSCE": 基準の算定式によるせん断耐荷力 Vd：Case D、JSCE
"Lateral capacity Va from the static lattice analysis: Case D, Caltrans": 格子モデルの静的解析による耐荷力 Va：Case D、Caltrans
"Shear capacity Vd from the code's formula: Case D, Caltrans": 基準の算定式によるせん断耐荷力 Vd：Case D、Caltrans
"Lateral capacity Va from the static lattice analysis: Case D, EC8": 格子モデルの静的解析による耐荷力 Va：Case D、EC8
"Shear capacity Vd from the code's formula: Case D, EC8": 基準の算定式によるせん断耐荷力 Vd：Case D、EC8
"Lateral capacity Va from the static lattice analysis: Case D, NZ": 格子モデルの静的解析による耐荷力 Va：Case D、NZ
"Shear capacity Vd from the code's formula: Case D, NZ": 基準の算定式によるせん断耐荷力 Vd：Case D、NZ
Piers that fail in flexure in the static analysis: 静的解析で曲げ破壊となる柱の本数
Cases in which the EC8 pier has the highest capacity: EC8 の柱の耐荷力が最大となるケースの数
Fig. 5: 図5
Peak displacement over its case's mean, averaged over the cases, is larger for JSCE and NZ together than for Caltrans and EC8: 各ケースの平均に対する最大変位の比を全ケースで平均すると、JSCE と NZ のほうが Caltrans と EC8 より大きい
Figs. 6-9: 図6～9
Piers whose code shear capacity Vd exceeds their lateral capacity Va: 基準によるせん断耐荷力 Vd が耐荷力 Va を上回る柱の本数
