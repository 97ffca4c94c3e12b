# The study `highrise`
The frame's least share is {share:.2g} %.: 主架構の分担率の最小値は {share:.2g} % である。
The shares are {percentages} %.: 分担率は {percentages} % である。
"Read as the ductility less one: V_E is {first}. Read as the ductility: {second}.": 塑性率から1を引いた値と解釈すると、V_E は{first} である。塑性率と解釈すると、{second} である。
"{bare} bare and {damped} with dampers": 非制振で {bare}、制振で {damped}
It ranks the three real waves, so stand-ins cannot test it.: 実際の3波の大小関係であり、代用波では検証できない。
Under the Ai pattern, when the first end yields ({end}).: Ai 分布の外力のもとで、最初の材端（{end}）が降伏するときの値である。
"{frame} beam {place} storey {storey} start": "{frame}構面{storey}層、第{place}スパンの梁の左端"
"{frame} beam {place} storey {storey} end": "{frame}構面{storey}層、第{place}スパンの梁の右端"
"{frame} column {place} storey {storey} start": "{frame}構面{storey}層、{place}通りの柱脚"
"{frame} column {place} storey {storey} end": "{frame}構面{storey}層、{place}通りの柱頭"
Over the sweep it ranges from {low:.3g} to {high:.3g}{unit}.: 解析したダンパー量の範囲で、応答値は {low:.3g}～{high:.3g}{unit} である。
over {velocity}: "{velocity} 超"
"Drift: {values}.": 層間変形角：{values}。
"Beam ductility: {values}.": 梁の塑性率：{values}。
"Beam cumulative ratio: {values}.": 梁の累積塑性変形倍率：{values}。
Of the bare frame.: 非制振モデルの値である。
No level up to {level:g} achieves it.: ダンパー量 {level:g} までの範囲では達成されない。
With the wave times {scale:g}, the level is {level:g}.: 入力を {scale:g} 倍にすると、ダンパー量は {level:g} となる。
V_E is {velocities}.: V_E は{velocities} である。
"{region} {value:.3g}": "{region} {value:.3g}"
"Fig. 10. The building: (a) its plan, and (b) a frame along X with the column and the beam of each tier. The plan, the schedule of sections and the dampers are assumed.": 図10　建物概要：(a) 平面、(b) X方向の軸組と各節の柱・梁断面。平面、断面の配分およびダンパーは仮定である。
"Fig. 11. Storey shear against drift of the bare frame under the $A_i$ pattern, in the lowest storey of each tier: (a) along X, (b) along Y.": 図11　$A_i$ 分布の外力による非制振モデルの層せん断力－層間変形角関係（各節の最下層）：(a) X方向、(b) Y方向。
"Fig. 15. The bare frame under the three waves: (a) drift, (b) ductility and (c) cumulative plastic ratio. Beam values are the largest of each floor.": 図15　3波に対する非制振モデルの応答：(a) 層間変形角、(b) 塑性率、(c) 累積塑性変形倍率。梁の値は各階の最大値である。
"The category buildings of Table 8 as shear models, each under the wave of its region: (a) drift, (b) ductility and (c) cumulative plastic ratio.": 表8の各カテゴリの建物（せん断モデル）の、各地区の地震動に対する応答：(a) 層間変形角、(b) 塑性率、(c) 累積塑性変形倍率。
Fig. 16. (a) The peak shear coefficient and (b) the peak drift of the first storey under the Nagoya wave. The damper level is the yield shear of that storey's dampers over the building's weight.: 図16　名古屋波に対する1層の (a) 最大せん断力係数と (b) 最大層間変形角。ダンパー量は、1層のダンパーの降伏せん断力を建物重量で除した値である。
Fig. 17. The shares of the plastic energy against the damper level, under the Nagoya wave. The number above each bar is the frame's share, in percent.: 図17　ダンパー量と塑性履歴エネルギーの分担率の関係（名古屋波）。棒の上の数値は主架構の分担率（%）である。
Fig. 18. The worst beam end against the input energy, as the Nagoya wave is scaled. The plastic deformation ratio and the ductility are the two readings of the paper's limit of 4.: 図18　名古屋波の入力倍率を漸増させたときの、入力エネルギーと梁端の最大応答の関係。塑性変形倍率と塑性率は、論文の限界値4に対する二通りの解釈である。
"The frame and the dampers of each storey under the Nagoya wave, at a damper level of {level:g}: (a) peak shear, (b) plastic energy and (c) the dampers' effective deformation ratio.": 名古屋波に対する各層の主架構とダンパーの応答（ダンパー量 {level:g}）：(a) 最大せん断力、(b) 塑性履歴エネルギー、(c) ダンパーの実効変形比。
"Fig. {number}. The {region} wave: (a) its acceleration, (b) its velocity spectrum and (c) its energy spectrum. $h$ is the damping ratio.": 図{number}　{region}波：(a) 加速度時刻歴、(b) 速度応答スペクトル、(c) エネルギースペクトル。$h$ は減衰定数である。
Bays with dampers: ダンパー設置スパン
Moment frame: ラーメン架構
Column: 柱
(a) Plan: (a) 平面
(b) Frame along X: (b) X方向の軸組
Height (m): 高さ (m)
Storey height (m): 階高 (m)
Span (m): スパン (m)
Beam: 梁
Damper level $_dα_{y1}$: ダンパー量 $_dα_{y1}$
(b) First-storey drift: (b) 1層の層間変形角
Storey drift ratio $R_1$ (%): 層間変形角 $R_1$ (%)
Nagoya wave: 名古屋波
Nagoya wave × {scale:g}: 名古屋波 × {scale:g}
(a) First-storey shear: (a) 1層の層せん断力
Shear coefficient $α_1$: せん断力係数 $α_1$
Published least: 論文で最小となる範囲
Frame, $_fW_p / W_p$: 主架構 $_fW_p / W_p$
Dampers, $_dW_p / W_p$: ダンパー $_dW_p / W_p$
Damper level {level:g}: ダンパー量 {level:g}
Bare frame: 非制振
Peak shear (MN): 最大せん断力 (MN)
Plastic energy (MJ): 塑性履歴エネルギー (MJ)
Effective deformation ratio: 実効変形比
Computed least: 本解析の最小値
"Published: frame undamaged from here": 論文値：これ以上で主架構が無損傷
Share of the plastic energy (%): エネルギー分担率 (%)
Main frame: 主架構
Dampers: ダンパー
The plastic hinges of a frame along X. The safety limit of a beam's cumulative plastic ratio is {limit:g}. The dampers are not drawn.: X方向架構の塑性ヒンジ分布。梁の累積塑性変形倍率の安全限界値は {limit:g} である。ダンパーは図示していない。
Analysis case: 解析ケース
Bay or column line: スパンまたは通り
Member end: 材端
Ductility: 塑性率
Cumulative plastic ratio: 累積塑性変形倍率
({letter}) {title}: ({letter}) {title}
Cumulative plastic ratio of a member end that yielded: 降伏した材端の累積塑性変形倍率
Nagoya wave, damper level {level:g}: 名古屋波、ダンパー量 {level:g}
Under {high:g}: "{high:g} 未満"
"{low:g} to {high:g}": "{low:g}～{high:g}"
"{low:g} or more": "{low:g} 以上"
Left end of a beam: 梁の左端
Right end of a beam: 梁の右端
Foot of a column: 柱脚
Head of a column: 柱頭
"{region} wave, bare frame": "{region}波、非制振"
(a) Along X: (a) X方向
(b) Along Y: (b) Y方向
Beam ductility: 梁の塑性率
Beam cumulative plastic ratio: 梁の累積塑性変形倍率
Storey ductility: 層の塑性率
Storey cumulative plastic ratio: 層の累積塑性変形倍率
Storey drift ratio $R$ (%): 層間変形角 $R$ (%)
First hinge: 最初の塑性ヒンジ
Published elastic limit (fitted to): 論文の弾性限界（同定の目標値）
Storey shear $Q$ (MN): 層せん断力 $Q$ (MN)
First period of the bare frame: 非制振モデルの1次固有周期
A 35-storey steel moment frame is modelled member by member, with a plastic hinge at every beam and column end. Its lost mass and strength are fitted to the published periods and elastic limits. It is run under three long-period waves, then with steel dampers of rising strength under the Nagoya wave, and that wave is scaled until a beam reaches each safety limit. The plastic deformation ratio is read as the ductility less one, and the ductility is reported beside it. Three regional category buildings are run as shear models.: 35層の鉄骨ラーメン架構を、梁と柱のすべての材端に塑性ヒンジを設けた部材レベルモデルとする。不明な質量と強度は、論文の固有周期と弾性限界に合うように定める。まず3つの長周期地震動を入力し、次に鋼製ダンパーの耐力を変えながら名古屋波を入力し、さらに梁が各安全限界に達するまで名古屋波の入力倍率を漸増させる。塑性変形倍率は塑性率から1を引いた値と解釈し、塑性率も併記する。3地区のカテゴリの建物は、せん断モデルで解析する。
Table 8. The regional categories, their shear models, and the response to each region's wave.: 表8　地区別のカテゴリとそのせん断モデル、および各地区の地震動に対する応答。
Table 9. The published range of sections, and the assumed schedule within it.: 表9　論文の部材断面の範囲と、その範囲内で仮定した断面。
Table 10. First periods and base shear coefficients at the elastic limit. The model is fitted to them.: 表10　1次固有周期と弾性限界時のベースシア係数。モデルはこれらの値に合わせている。
The motions, and their spectra over their targets from 0.1 to 5 s.: 入力地震動と、周期0.1～5 s における目標スペクトルに対する比。
The bare frame under the three waves (Fig. 15).: 3波に対する非制振モデルの応答（図15）。
The response at each damper level under the Nagoya wave (Figs. 16 and 17).: 名古屋波に対するダンパー量ごとの応答（図16、17）。
The input at each safety limit, and its margin over the Nagoya wave (Fig. 18).: 各安全限界に達する入力と、名古屋波に対する余裕度（図18）。
"{low} to {high}": "{low}～{high}"
$T_1 C_b$ for design (s): 設計用の $T_1 C_b$ (s)
$T_1 C_b$ at the elastic limit (s): 弾性限界時の $T_1 C_b$ (s)
Number of storeys: 層数
$V_E$ (m/s): $V_E$ (m/s)
Peak drift (rad): 最大層間変形角 (rad)
Storey cumulative ratio: 層の累積塑性変形倍率
Energy error: エネルギー誤差
Printed range: 論文の範囲
Storeys: 層
First period (s): 1次固有周期 (s)
$C_b$: $C_b$
$C_b T_1$ (s): $C_b T_1$ (s)
Beam plastic ratio: 梁の塑性変形倍率
Beam cumulative ratio: 梁の累積塑性変形倍率
Column ductility: 柱の塑性率
Energy of all member ends (MJ): 全材端の吸収エネルギー (MJ)
Frame's plastic energy by the balance (MJ): 釣合から求めた主架構の塑性履歴エネルギー (MJ)
Scale: 入力倍率
First-storey shear coefficient: 1層のせん断力係数
First-storey drift (rad): 1層の層間変形角 (rad)
Frame's share of the plastic energy: 主架構のエネルギー分担率
Wave: 地震波
Tokyo: 東京
Osaka: 大阪
Nagoya: 名古屋
Cumulative damage and steel dampers in a 35-storey steel frame (Kitamura et al.): 35層鉄骨架構の累積損傷と鋼製ダンパー（北村ほか）
Part 2 (b). The conclusions say 21, which 141 m rules out.: 第2部 (b)。結論には21層とあるが、高さ141 m と整合しない。
Part 2 (b): 第2部 (b)
Table 9: 表9
It leaves 34 storeys of exactly 4 m.: 残りの34層の階高がちょうど4 m となる。
A centre core, the commonest in the survey, with two outer and two core frames each way.: 調査で最も多いセンターコア形式とし、各方向に外周2構面とコア2構面を設ける。
Two office modules of 3.2 m.: 事務所の3.2 m モジュール2つ分である。
Usual for a hinge. Part 3 takes 0.04.: 塑性ヒンジの一般的な値である。第3部では0.04としている。
The range that part 3 finds for its specimen.: 第3部で試験体について得られた範囲である。
Half of each joint is rigid to allow for panel shear.: パネルのせん断変形を考慮し、接合部の半分を剛域とする。
Usual for a steel high-rise.: 高層鋼構造建物の一般的な値である。
The paper does not mention it.: 論文に記載がない。
Adjacent bays keep the columns' added axial forces low.: 隣接するスパンに配置すると、柱の付加軸力が小さくなる。
A buckling-restrained core of 225 MPa steel, with an equivalent length of two thirds of the brace.: 225 MPa 級鋼材の座屈拘束芯材で、等価長さをブレース長の2/3とする。
The elastic ends take a quarter of the brace's flexibility.: 両端の弾性部がブレースの柔性の1/4を占める。
Usual for a buckling-restrained brace.: 座屈拘束ブレースの一般的な値である。
The paper varies only the dampers' strength, and gives no stiffness. A stronger brace has a larger core.: 論文はダンパーの耐力だけを変えており、剛性を示していない。耐力の大きいブレースほど芯材の断面が大きい。
Fig. 18: 図18
Part 2 (d) iv. The limit of 4 is sought under both readings of its symbol.: 第2部 (d) iv。限界値4は、記号の二通りの解釈の両方について求める。
Table 8: 表8
A shape factor of 1.14 and steel 1.1 times as strong as nominal.: 形状係数を1.14、鋼材の強度を公称値の1.1倍とする。
Usual for a frame whose beams yield.: 梁降伏型架構の一般的な値である。
The rule of part 3 (c) ii.: 第3部 (c) ii の方法による。
Table 10, and the text on Figs. 16 and 17.: 表10、および図16、17に関する本文。
Half the time step in every time history: すべての時刻歴応答解析で時間刻みを半分にする
The Sannomaru stand-in at 1.25 times its strength: 三の丸波の代用波の振幅を1.25倍にする
The Sannomaru stand-in stretched by 1.25 in time, so that its peak lies at 3.1 s: 三の丸波の代用波の時間軸を1.25倍に伸ばし、ピーク周期を3.1 s とする
Table 10: 表10
First period in X: X方向の1次固有周期
Base shear coefficient at the elastic limit in X: X方向の弾性限界時のベースシア係数
First period in Y: Y方向の1次固有周期
Base shear coefficient at the elastic limit in Y: Y方向の弾性限界時のベースシア係数
Fig. 16a: 図16(a)
Damper level that gives the least first-storey shear coefficient (Nagoya wave): 1層のせん断力係数が最小となるダンパー量（名古屋波）
Fig. 16b: 図16(b)
Damper level that gives the least first-storey drift (Nagoya wave): 1層の層間変形角が最小となるダンパー量（名古屋波）
Fig. 17: 図17
Lowest damper level at which the frame takes under 0.1 % of the plastic energy: 主架構の塑性履歴エネルギーの分担率が0.1 % 未満となる最小のダンパー量
The frame's share of the plastic energy never rises with the damper level, up to 0.06: ダンパー量0.06までの範囲で、主架構の塑性履歴エネルギーの分担率はダンパー量とともに増加しない
yes/no: はい／いいえ
Fig. 18a: 図18(a)
Dampers at 0.06 raise the V_E at which a beam reaches a plastic deformation ratio of 4: ダンパー量0.06で、梁の塑性変形倍率が4に達する V_E が増大する
Fig. 18b: 図18(b)
Dampers at 0.06 raise the V_E at which a beam reaches a cumulative plastic ratio of 13.5: ダンパー量0.06で、梁の累積塑性変形倍率が13.5に達する V_E が増大する
Fig. 15: 図15
The West Shinjuku record at 330 % gives the largest drift and ductility of the three waves: 層間変形角と塑性率は、3波のうち西新宿の観測記録（330 %）で最大となる
The C-SAN wave gives the largest cumulative plastic ratio of the three waves: 累積塑性変形倍率は、3波のうち C-SAN 波で最大となる
It stays at 0.01 with a fixed damper stiffness, a stronger wave and a wave of longer periods.: ダンパーの剛性を一定としても、入力を強くしても、入力を長周期化しても、0.01のままである。
Nothing is printed of the wave beyond 3.2 s, where the tower's periods lie, and the stand-in is assumed to fade there. The level follows that part of its spectrum.: 建物の固有周期がある3.2 s 超の周期帯については論文に地震動の記載がなく、代用波はそこで減少すると仮定している。このダンパー量は、その周期帯のスペクトルに左右される。
The range of the sections: 部材断面の範囲
With our assumed schedule within it.: その範囲内で仮定した断面を併記する。
The building: 建物概要
Assumed, since the paper's is lost.: 論文の図が入手できないため、仮定した。
Periods and base shear coefficients: 固有周期とベースシア係数
Storey shear against drift: 層せん断力－層間変形角関係
The West Shinjuku record at 330 %: 西新宿の観測記録（330 %）
A stand-in, since the wave is not public.: 地震波が公開されていないため、代用波である。
The Osaka wave: 大阪波
The C-SAN wave: C-SAN 波
The bare frame under the three waves: 3波に対する非制振モデルの応答
The first storey against the damper level: ダンパー量と1層の応答の関係
Shares of the plastic energy against the damper level: ダンパー量と塑性履歴エネルギーの分担率の関係
The worst beam end against the input energy: 入力エネルギーと梁端の最大応答の関係
"Kitamura: dampers in a steel high-rise": 北村：高層鋼構造建物のダンパー
Kitamura, Kanazawa and Sato, Structural damage evaluation based on cumulative plastic deformation, part 2: 北村・金澤・佐藤「累積塑性変形に基づく構造損傷評価」第2部
Steel dampers at a level of 0.04 or more keep the frame undamaged, and a level of 0.06 reduces its response the most.: 鋼製ダンパーの量が0.04以上であれば主架構は損傷せず、0.06のとき応答が最も小さくなる。
