# The study `eccentric`
Five by five bays less a corner of two by two.: 5×5スパンから隅の2×2スパンを除いた平面である。
Each member in each frame. The inner corner counts as a side column.: 各構面の全部材について判定した。入隅の柱は側柱として扱う。
"The push ends at: {end}. The walls were placed so that this frame is the flexible one of its direction.": 載荷の終了点は{end}である。耐震壁は、この構面がその方向の柔側構面となるように配置した。
"{case2:.3f} over {case1:.3f}, each the largest of eq. 13 on the way.": "{case2:.3f} を {case1:.3f} で除した値である。いずれも終局点までの式(13)の最大値である。"
Input at {angle:.1f} and the axis at {axis:.1f} degrees, counter-clockwise from x.: 入力方向は {angle:.1f} 度、主軸方向は {axis:.1f} 度である（X軸から反時計回り）。
"{peak:.4f} m over {ultimate:.4f} m.": "{peak:.4f} m を {ultimate:.4f} m で除した値である。"
The single runs give {least:.2f} to {most:.2f}.: 個々の解析では {least:.2f}～{most:.2f} である。
"Over the ultimate drift, by wave: {ratios}.": 終局点の層間変形角に対する比は、地震波ごとに {ratios} である。
Eq. 3.: 式(3)による。
Eq. 7.: 式(7)による。
Eq. 9.: 式(9)による。
Eq. 5.: 式(5)による。
Eq. 8, with the elastic parts at 5 %.: 式(8)による。弾性部分の減衰定数は 5 % とした。
"{frame} column {place} storey {storey} shear": "{frame}構面{storey}層の{place}本目の柱の水平耐力喪失"
Fig. 5. The input waves and their response spectra at 5 % damping.: 図5　入力地震動とその応答スペクトル（減衰定数 5 %）。
Fig. 8. The equivalent SDOF systems. $T_{1eq}$ is the equivalent period at the ultimate point, and the principal axis is clockwise from X.: 図8　等価1自由度系への縮約結果。$T_{1eq}$ は終局点の等価周期であり、主軸方向はX軸から時計回りを正とする。
Fig. 9. The scale factor of eq. 13, with the secant period (Case 1) and with 0.82 of it (Case 2). It is dotted where it is below an earlier value. The marks are the limit scale factors.: 図9　式(13)による入力地震動の倍率。Case 1 は割線剛性による等価周期を、Case 2 はその0.82倍を用いる。点線はそれ以前の値を下回る区間、印は限界地震動の倍率である。
Fig. 1. Plans and elevations of the buildings, with bays of {span:g} m. The corner that is cut out and the places of the walls are calibrated.: 図1　解析建物モデルの平面図と軸組図（スパン {span:g} m）。平面の切欠き位置と耐震壁の配置は同定したものである。
Fig. 2. Backbones of first-storey springs. A beam's hogging moment is positive.: 図2　1層の非線形ばねの骨格曲線。梁の曲げモーメントは上端引張を正とする。
Fig. 3. Hysteresis models of the flexural and the shear springs.: 図3　曲げばねとせん断ばねの履歴モデル。
Fig. 4. Elastic modes of the roof, with their periods $T$ and principal axes $ψ$, clockwise from X.: 図4　最上階の弾性モード形、固有周期 $T$ および主軸方向 $ψ$（X軸から時計回り）。
"The mode-adaptive pushover of {model}. Panels (c) to (e) show the ultimate point: the roof, with its displacement enlarged and its principal axis $ψ$ clockwise from X, and the flexible frame of each direction.": "{model} の変位モード強制型静的漸増載荷解析結果。(c)～(e)は終局点の状態であり、最上階の変位（拡大表示）と主軸方向 $ψ$（X軸から時計回り）、および各方向の柔側構面を示す。"
Fig. 10. Peak roof displacement of the edge frames against the input angle, counter-clockwise from X, under the wave “{motion}”.: 図10　入力方向（X軸から反時計回り）と外周構面の最上階最大変位の関係（入力地震動は「{motion}」）。
Fig. 11. The flexible frame's largest drifts over all input angles, and those at the ultimate point.: 図11　柔側構面の最大層間変形角（全入力方向の最大値）と終局点の層間変形角。
The first-mode component of the response to input along the ultimate principal axis (section 5). A filled mark is the peak displacement under a wave.: 終局点の主軸方向から入力したときの応答の1次モード成分（5章）。塗りつぶした印は各地震波による最大変位点である。
Fig. {number}. {caption}: 図{number}　{caption}
"{model}: plan": "{model}　平面図"
"{model}: frame {frame}": "{model}　{frame}構面"
"{model}, mode {number}\n$T$ = {period:.3f} s, $ψ$ = {axis}°": "{model}　{number}次モード\n$T$ = {period:.3f} s, $ψ$ = {axis}°"
Beam: 梁
Beam with spandrel: 腰壁付き梁
Shear wall: 耐震壁
Column: 柱
Centre of mass: 重心
Roof at rest: 変形前
Displaced roof: 変形後
Principal axis: 主軸方向
Height (m): 高さ (m)
Centre lines: 部材芯
Model: モデル
Mode: 次数
Axis (deg, clockwise): 主軸方向 (deg、時計回り)
Roof along X (m): 最上階のX方向変位 (m)
Roof along Y (m): 最上階のY方向変位 (m)
Roof rotation (rad): 最上階の回転角 (rad)
Spandrel wall: 腰壁
Flexure, lower or left end: 曲げばね（下端または左端）
Flexure, upper or right end: 曲げばね（上端または右端）
Shear failure: せん断破壊
Flexural yield: 曲げ降伏
Plane frame: 構面
Member: 部材
Column line or bay: 柱またはスパンの番号
Spring: ばね
Ductility factor: 塑性率
Shear spring: せん断ばね
Flexural spring: 曲げばね
"{model}, $T_{1eq}$ = {period:.3f} s": "{model}, $T_{1eq}$ = {period:.3f} s"
Case {case}, all steps: Case {case}（全ステップ）
Computed, to the ultimate point: 計算値（終局点まで）
Case {case}: Case {case}
Equivalent damping ratio $h_{1eq}$: 等価粘性減衰定数 $h_{1eq}$
Principal axis $ψ_1$ (deg): 主軸方向 $ψ_1$ (deg)
Scale factor $λ$: 入力地震動の倍率 $λ$
Equivalent displacement $D_{1U}^*$ (m): 等価変位 $D_{1U}^*$ (m)
Equivalent acceleration $A_{1U}^*$ (m/s²): 等価加速度 $A_{1U}^*$ (m/s²)
"{model}, {frame}, Case {case}": "{model}, {frame}, Case {case}"
Ultimate point: 終局点
"{model}, Case {case}": "{model}, Case {case}"
"{motion}, whole history": "{motion}（全時刻）"
Ultimate principal axis: 終局点の主軸方向
Mode-adaptive pushover: 静的漸増載荷解析
Linearised estimate: 等価線形化法の推定値
Input angle (deg): 入力方向 (deg)
Peak roof displacement (mm): 最上階最大変位 (mm)
(c) Roof, $ψ$ = {axis}°: (c) 最上階 $ψ$ = {axis}°
Along {direction}: "{direction}方向"
({letter}) Frame {frame}: ({letter}) {frame}構面
(a) First-storey shear: (a) 1層の層せん断力
Displacement at the centre of mass (mm): 重心位置の変位 (mm)
Storey shear (kN): 層せん断力 (kN)
First shear failure: 最初のせん断破壊
(b) First-storey drift of the frames: (b) 各構面の1層の層間変形角
"(a) Flexural spring: modified Muto": (a) 曲げばね（修正武藤モデル）
"(b) Shear spring: origin-oriented": (b) せん断ばね（原点指向型モデル）
"Side column: shear": 側柱（せん断）
"Wall: shear": 耐震壁（せん断）
"Corner column: flexure": 隅柱（曲げ）
"Beam with spandrel: flexure": 腰壁付き梁（曲げ）
Hysteresis: 履歴曲線
Backbone: 骨格曲線
Shear displacement (mm): せん断変形 (mm)
Shear force (kN): せん断力 (kN)
End rotation (0.001 rad): 材端回転角 (0.001 rad)
Moment (kN·m): 曲げモーメント (kN·m)
"Two L-shaped three-storey RC buildings are modelled member by member as twelve plane frames on rigid floors. A mode-adaptive pushover takes each to the point where a column has lost its lateral strength, and equivalent linearisation gives the factor on the design spectrum that reaches it, with the secant period (Case 1) and with 0.82 of it (Case 2). Time histories at those factors, from all directions, test the estimate. The paper's bars and wall positions are lost: they are assumed, or fitted to its failure modes, elastic axes and ultimate periods.": L字形平面の3層RC造建物2棟を、剛床で結ばれた12の平面骨組として部材単位でモデル化する。変位モード強制型静的漸増載荷解析により柱が水平耐力を喪失する点まで載荷し、その点に達する設計用応答スペクトルの倍率を等価線形化法で求める。周期には、割線剛性による等価周期（Case 1）とその0.82倍（Case 2）を用いる。この倍率の地震動を全方向から入力する時刻歴応答解析により、推定結果を検証する。論文の配筋と耐震壁の位置は入手できないため、仮定するか、論文の破壊形式、弾性時の主軸方向および終局点の等価周期に合うように同定した。
Table 1. Sections and bars of the members. The bars are assumed or fitted, as the paper's are lost.: 表1　部材の断面と配筋。論文の配筋は入手できないため、仮定または同定した。
Table 2. The waves, and their spectra over the target from 0.1 to 5 s.: 表2　模擬地震動の一覧と、周期 0.1～5 s における目標スペクトルに対する比。
Failure modes of the members. The margin is the shear strength over the shear at flexural yield.: 部材の破壊形式。余裕度は、曲げ降伏時せん断力に対するせん断終局強度の比である。
Periods and principal axes of the elastic modes.: 弾性時の固有周期と各モードの主軸方向。
Shear failures in the pushover, in their order.: 静的漸増載荷解析におけるせん断破壊（発生順）。
The equivalent SDOF systems at the ultimate point, and the limit scale factors.: 終局点における等価1自由度系の諸量と限界地震動の倍率。
The flexible frame's largest first-storey drift over all input angles, which are counter-clockwise from X.: 柔側構面の1層の最大層間変形角（全入力方向の最大値）。入力方向はX軸から反時計回りとする。
Peaks of the first-mode component, with input along the ultimate principal axis (section 5).: 終局点の主軸方向から入力したときの1次モード成分の最大応答（5章）。
Columns above the first storey: 2層以上の柱
Columns of the first storey: 1層の柱
Roof beams: 最上階の梁
Floor beams: 一般階の梁
Foundation beams: 基礎梁
Shear walls: 耐震壁
One face: 一辺
All bars: 全主筋
Top bars: 上端筋
Bottom bars: 下端筋
Inner beam: 内部の梁
Perimeter beam: 外周の梁
Loses its strength: 水平耐力を喪失する部材
Displacement (m): 変位 (m)
Acceleration (m/s2): 加速度 (m/s2)
Damping ratio: 減衰定数
Frame {frame}, storey {storey}, column {place}: "{frame}構面{storey}層の{place}本目の柱"
Size (mm): 寸法 (mm)
Hoops or mesh (%): せん断補強筋比 (%)
Fails in: 破壊形式
Count in all frames: 全構面の部材数
Least margin: 余裕度の最小値
Largest margin: 余裕度の最大値
Effective mass ratio: 有効質量比
Equivalent displacement (m): 等価変位 (m)
Limit scale factor: 限界地震動の倍率
Case: ケース
Peak drift (rad): 最大層間変形角 (rad)
Over the ultimate drift: 終局点に対する比
At input angle (deg): そのときの入力方向 (deg)
Collapsed cases: 倒壊ケース数
Largest energy error: エネルギー誤差の最大値
Linearised estimate (m): 等価線形化法の推定値 (m)
Peak displacement (m): 最大変位 (m)
Over the estimate: 推定値に対する比
Peak acceleration (m/s2): 最大加速度 (m/s2)
Main bars (mm2): 主筋断面積 (mm2)
shear: せん断
flexure: 曲げ
Model {number}: Model-{number}
a storey drift ratio of {drift}: 層間変形角 {drift} への到達
The limit ground motion of low-rise eccentric RC buildings with shear failure (Fujii): せん断破壊を伴うRC造低層偏心建物の限界地震動（藤井）
Section 2.1: 2.1節
Section 2.1, SD30: 2.1節、SD30
Section 2.1, SR24: 2.1節、SR24
Three 22 mm bars a face, 1.2 % in all, as was usual before 1981: 一辺に径 22 mm の主筋3本（全主筋比 1.2 %）。1981年以前の一般的な配筋である
19 mm bars above the 22 mm bars of the first storey: 1層の径 22 mm に対し、2層以上は径 19 mm とする
Beams have fewer bottom bars at their ends: 梁端では下端筋が上端筋より少ない
Roof beams carry less: 最上階の梁は応力が小さい
Two 9 mm legs at 200 mm: 径 9 mm の2本を 200 mm 間隔とする
The least that the standard asks of a wall: 規準が定める壁筋比の最小値
Usual before 1981: 1981年以前の一般的な値
A tenth of the span on each side: 片側につきスパンの1/10
Fig. 2 is lost; the usual value in practice: 図2は入手できないため、実務の慣用値とする
Section 4: 4章
Many layouts of the walls fit. Those above have the fewest walls, and each sample of an ensemble draws others: 条件に合う耐震壁の配置は多数ある。上記は壁が最も少ない配置であり、アンサンブルの各標本では他の配置を抽出する
Section 2.2: 2.2節
Half the time step in every time history: すべての時刻歴応答解析で時間刻みを半分にする
Two of the wider layouts of the walls that meet the calibrated claims too: 同定に用いた項目を同様に満たす、耐震壁の多い2つの配置
The wider layout of Model 1 from all directions, under the wave of random phase at a fixed step: 耐震壁の多い配置の Model-1 に、乱数位相波を固定の時間刻みで全方向から入力する
Other seeds for the two waves of random phase: 乱数位相の2波の乱数シードを変える
Section 3.2, the elastic axis and the ultimate point of Model-1: 3.2節、Model-1 の弾性時の主軸方向と終局点
Section 3.2, the elastic axis and the ultimate point of Model-2: 3.2節、Model-2 の弾性時の主軸方向と終局点
"Fujii: eccentric RC buildings": 藤井：RC造偏心建物
Fujii, Estimation of the limit ground motion intensity of low-rise eccentric RC buildings with shear failure: 藤井賢志「せん断破壊を伴う鉄筋コンクリート造低層偏心建物における限界地震動の大きさの推定」
The limit ground motion from a pushover is on the safe side if the shortening of the equivalent period is ignored.: 静的漸増載荷解析から求める限界地震動は、等価周期の縮小を考えなければ安全側となる。
The lost wall positions set how the axis turns as the building yields, and the calibrated claims do not fix them.: 塑性化に伴う主軸方向の変化は耐震壁の位置で決まるが、その位置は入手できず、同定に用いた項目からも一意に定まらない。
The worst direction follows the lost wall positions too. With that layout the roof moves only half as far as at the ultimate point, so that claim then differs.: 最も不利な入力方向も、入手できない耐震壁の位置に左右される。ただしこの配置では最上階変位が終局点の半分にとどまり、その項目が不一致となる。
It is lower still with the wider layout, and with other seeds for the two random phases.: 耐震壁の多い配置でも、乱数位相の2波のシードを変えても、値はさらに小さくなる。
The two buildings: 2つの解析建物モデル
The notch's corner and the walls are fitted.: 平面の切欠き位置と耐震壁の配置は同定した。
The bars: 配筋
Ours alone, since the printed one is lost.: 論文の表は入手できないため、本解析の値のみを示す。
Backbones of the springs: 非線形ばねの骨格曲線
Their cyclic laws: 非線形ばねの履歴モデル
Elastic modes: 弾性モード
Spectra of the waves: 入力地震動の応答スペクトル
The waves: 入力地震動
The pushover of Model 1: Model-1 の静的漸増載荷解析
The pushover of Model 2: Model-2 の静的漸増載荷解析
The equivalent SDOF systems: 等価1自由度系
The scale factor against the equivalent displacement: 入力地震動の倍率と等価変位の関係
Peak roof displacement against the input direction: 入力方向と最上階最大変位の関係
Peak drifts against those at the ultimate point: 最大層間変形角と終局点の層間変形角の比較
Floor mass from the plan: 平面形状から求めた各階の質量
Floor rotational inertia from the plan: 平面形状から求めた各階の回転慣性質量
Walls and first-storey perimeter side columns fail in shear, all other members in flexure: 耐震壁と外周部の1層側柱はせん断破壊型、その他の部材は曲げ破壊型となる
yes/no: はい／いいえ
Principal axis of the elastic first mode, clockwise from X: 弾性時の1次モードの主軸方向（X軸から時計回り）
Equivalent period at the ultimate point: 終局点の等価周期
Principal axis at the ultimate point: 終局点の主軸方向
Equivalent displacement at the ultimate point: 終局点の等価変位
Equivalent damping ratio at the ultimate point: 終局点の等価粘性減衰定数
A first-storey column of frame Y6 is the first to lose its lateral strength: Y6構面の1層柱が最初に水平耐力を喪失する
Limit scale factor, Case 2 over Case 1: 限界地震動の倍率の比（Case 2 / Case 1）
Angle between the ultimate principal axis and the input direction that moves the roof of Y6 most (random phase, Case 1), 0 to 90: Y6構面の最上階変位が最大となる入力方向と終局点の主軸方向のなす角（乱数位相、Case 1、0～90度）
Largest roof displacement of Y6 over all angles (random phase, Case 1), over its value at the ultimate point: Y6構面の最上階変位の全入力方向での最大値の、終局点の値に対する比（乱数位相、Case 1）
"Case 1: the largest first-storey drift of Y6, averaged over the three waves, stays within its ultimate value": Case 1：Y6構面の1層の最大層間変形角は、3波の平均で終局点の値以下となる
"Case 2: at least one wave takes the first-storey drift of Y6 past its ultimate value": Case 2：少なくとも1波で、Y6構面の1層の層間変形角が終局点の値を超える
A first-storey column of frame Y1 is the first to lose its lateral strength: Y1構面の1層柱が最初に水平耐力を喪失する
Angle between the ultimate principal axis and the input direction that moves the roof of Y1 most (random phase, Case 1), 0 to 90: Y1構面の最上階変位が最大となる入力方向と終局点の主軸方向のなす角（乱数位相、Case 1、0～90度）
Largest roof displacement of Y1 over all angles (random phase, Case 1), over its value at the ultimate point: Y1構面の最上階変位の全入力方向での最大値の、終局点の値に対する比（乱数位相、Case 1）
"Case 1: the largest first-storey drift of Y1, averaged over the three waves, stays within its ultimate value": Case 1：Y1構面の1層の最大層間変形角は、3波の平均で終局点の値以下となる
"Case 2: at least one wave takes the first-storey drift of Y1 past its ultimate value": Case 2：少なくとも1波で、Y1構面の1層の層間変形角が終局点の値を超える
"Peak first-mode displacement over its linearised estimate, with input along the ultimate axis: mean of the three waves and both cases": 終局点の主軸方向から入力したときの1次モード最大変位の、等価線形化法の推定値に対する比（3波・2ケースの平均）
