# Japanese for the study `biaxial`.
"With vertical masses, the second period along y is {second:.3f} s here, and the first vertical period {vertical:.3f} s.": "鉛直方向の質量を考慮すると、Y 方向の2次固有周期は {second:.3f} s、鉛直方向の1次固有周期は {vertical:.3f} s である。"
At 0 deg most beam ends yield and no storey sways alone; at 90 deg every wall foot yields; nothing shears.: "0度では大半の梁端が降伏して層崩壊は生じず、90度ではすべての壁脚が降伏する。せん断破壊は生じない。"
"The least capacity over the ellipse is {ratio:.2f}.": "保有水平耐力の楕円に対する比の最小値は {ratio:.2f} である。"
Mean of the oblique angles.: 斜め方向入力の平均である。
Over the oblique angles.: 斜め方向入力についての値である。
The peak restoring shear of the first storey.: "1階の復元力による層せん断力の最大値である。"
The largest distance of the control floor from rest.: 代表重心位置の静止位置からの最大距離である。
The bedrock spectrum was chosen over that of soil type 2 for these peaks.: これらの最大値に合わせて、第2種地盤ではなく工学的基盤のスペクトルを採用した。
R_T is the floor's displacement along the load.: R_T は床の加力方向の変位による。
R_T is the floor's whole displacement, which leans towards x.: R_T は床の合成変位による。変位は X 方向に偏る。
"Least squares on the radial distance, with a residual of {residual:.3f}.": "半径方向の距離に対する最小二乗法による。残差は {residual:.3f} である。"
"A fit that the points do not determine is left out. The largest residual is {residual:.3f}.": "解析点から定まらない近似は除いた。残差の最大値は {residual:.3f} である。"
"Mean of {waves}.": "{waves} の平均である。"
Mean of no wave.: 平均の対象となる地震波がない。
Of the elastic model.: 弾性モデルの値である。
"Wave {letter} was not run.": "{letter} 波は解析していない。"
"The direct ratio; the curve of alpha gives {value:.2f}.": "解析値の比である。α の曲線からは {value:.2f} となる。"
Mean of the waves.: 各地震波の平均である。
Fig. 1. Input at an angle $θ$, and the interaction curves of the base shear coefficient and of a column's varying axial force, with the exponents $α$ and $β$.: 図1　角度 $θ$ の斜め方向入力と、ベースシア係数および柱の変動軸力の二軸相関曲線（二軸相関係数 $α$、$β$）。
Fig. 2. Assumed plan. The axial force of the ringed column is studied.: 図2　仮定した略伏図。丸で囲んだ柱の軸力を検討する。
"Fig. 3. Assumed elevations of the {block}: a frame and a wall.": "図3　仮定した{block}の略軸組図（ラーメンと耐震壁）。"
"Fig. 4. The fibres' laws, and the fibres of column C2 in the first storey of the {block}.": "図4　ファイバーの応力－ひずみ関係と、{block}の1階柱 C2 の要素分割。"
"Fig. 5. Origin-oriented shear springs in the first storey of the {block}.": "図5　{block}の1階のせん断ばね（原点指向型モデル）。"
"Fig. 6. Takeda's law, with inner loops, for beam G2 above the first storey of the {block}.": "図6　{block}の2階梁 G2 の TAKEDA モデル（内部ループを含む）。"
Fig. 10. Paths of the representative floor's centre of mass in the pushovers.: 図10　静的解析における代表重心位置の変位軌跡。
Fig. 15. Orbits of the representative floor's centre of mass. The $Y$ axis is stretched.: 図15　動的解析における代表重心位置の変位軌跡。$Y$ 軸は拡大して示す。
Fig. 11. Interaction of the base shear coefficient at the end of the pushovers, with fitted curves.: 図11　静的解析終了時のベースシア係数の二軸相関関係と近似曲線。
Fig. 12. Interaction of the corner column's varying axial force at the end of the pushovers, with fitted curves.: 図12　静的解析終了時の隅柱の変動軸力の二軸相関関係と近似曲線。
Fig. 18. Orthogonal coefficients at the end of the pushovers, as direct ratios and from the fitted curve.: 図18　静的解析終了時の直交方向係数（解析値の比と、近似曲線による値）。
Fig. 19. The corner column's varying axial force against its estimate, at the end of the pushovers.: 図19　静的解析終了時の隅柱の変動軸力と推定値の比較。
Fig. 16. Interaction of the peak base shear coefficient in the time histories, with fitted curves.: 図16　動的解析による最大応答ベースシア係数の二軸相関関係と近似曲線。
Fig. 17. Interaction of the corner column's peak varying axial force in the time histories, with fitted curves.: 図17　動的解析による隅柱の最大応答変動軸力の二軸相関関係と近似曲線。
Fig. 20. Orthogonal coefficients at the peaks of the time histories, as direct ratios and from the fitted curve. Each is the mean over the waves.: 図20　動的解析の最大応答による直交方向係数（解析値の比と、近似曲線による値）。いずれも各地震波の平均である。
Fig. 21. The corner column's peak varying axial force against its estimate, in the time histories.: 図21　動的解析による隅柱の最大応答変動軸力と推定値の比較。
The mean and the coefficient of variation (CoV) are of force over estimate, at the oblique angles.: 平均と変動係数は、斜め方向入力における変動軸力の推定値に対する比についての値である。
"Fig. {number}. Base shear coefficient against the representative drift of the {block}, by input angle.": "図{number}　{block}の入力角度別のベースシア係数－代表水平変形角関係。"
"Fig. {number}. Peak storey drift ratio of the {block}, as the vector sum of the peaks along $X$ and $Y$.": "図{number}　{block}の最大応答層間変形角（$X$、$Y$ 方向の最大値のベクトル和）。"
"Yielded parts of the {block} at the end of the pushovers, in the frame and the wall that meet at the column studied.": "{block}の静的解析終了時の降伏箇所（検討対象の柱に接続するラーメンと耐震壁）。"
The published mean is that under the El Centro phase.: 論文の平均は El Centro 位相に対する値である。
Fig. 7. The design waves and their spectra.: 図7　検討用地震動とその応答スペクトル。
"(a) Frame": "(a) ラーメン"
"(b) Wall": "(b) 耐震壁"
Column studied: 検討対象の柱
Case: ケース
"Published: {symbol} = {values}": "論文値：{symbol} = {values}"
"{series}: {symbol} = {exponent:.1f}, residual {residual:.3f}": "{series}：{symbol} = {exponent:.1f}、残差 {residual:.3f}"
"(a) $X$ direction": "(a) $X$ 方向"
"(b) $Y$ direction": "(b) $Y$ 方向"
Orthogonal coefficient $a$: 直交方向係数 $a$
Orthogonal coefficient $b$: 直交方向係数 $b$
"Published mean {mean:.2f}": "論文の平均 {mean:.2f}"
"{series}: no curve fits": "{series}：近似曲線なし"
"{series}: {symbol} = {exponent:.1f} (search limit), residual {residual:.3f}": "{series}：{symbol} = {exponent:.1f}（探索限界）、残差 {residual:.3f}"
"{series}: mean {mean:.2f}, CoV {scatter:.2f}": "{series}：平均 {mean:.2f}、変動係数 {scatter:.2f}"
"{series}, fitted curve": "{series}の近似曲線"
"Base shear coefficient $C_{BXθ}$": "ベースシア係数 $C_{BXθ}$"
"Base shear coefficient $C_{BYθ}$": "ベースシア係数 $C_{BYθ}$"
"Varying axial force $N_{Xθ}$ (MN)": "変動軸力 $N_{Xθ}$ (MN)"
"Varying axial force $N_{Yθ}$ (MN)": "変動軸力 $N_{Yθ}$ (MN)"
Input angle (deg): 入力方向 (deg)
Equal to the estimate: 解析値＝推定値
Estimate $aN_X + bN_Y$ (MN): 推定値 $aN_X + bN_Y$ (MN)
Varying axial force $N_E$ (MN): 変動軸力 $N_E$ (MN)
"$D_s$ ellipse": "$D_s$ の楕円"
Published curve: 論文の曲線
"{block}, from $α$": "{block}（$α$ による）"
Strain (%): ひずみ (%)
Stress (N/mm²): 応力 (N/mm²)
Column: 柱
Shear wall: 耐震壁
Shear displacement (mm): せん断変形 (mm)
Shear force (MN): せん断力 (MN)
Member-end rotation (%): 材端回転角 (%)
Moment (MN·m): 曲げモーメント (MN·m)
Concrete: コンクリート
Reinforcing bars: 鉄筋
Fibres: 要素分割
Hysteresis loops: 履歴曲線
"(a) Oblique input": "(a) 斜め方向入力"
"(b) Base shear, eq. 1": "(b) ベースシア、式(1)"
"(c) Axial force, eq. 3": "(c) 変動軸力、式(3)"
Frames along $X$: "$X$ 方向ラーメン"
"Walls\nalong $Y$": "$Y$ 方向\n耐震壁"
Representative drift ratio $R_T$ (%): 代表水平変形角 $R_T$ (%)
"Peak storey drift ratio $R_{max}$ (%)": "最大応答層間変形角 $R_{max}$ (%)"
Base shear coefficient $C_B$: ベースシア係数 $C_B$
Input angle: 入力方向
"$X$ displacement (cm)": "$X$ 方向変位 (cm)"
"$Y$ displacement (cm)": "$Y$ 方向変位 (cm)"
"Six- and ten-storey RC blocks, with moment frames along x and walls along y, are modelled as space frames with fibre end sections in every column and wall. After gravity, each is pushed under the Ai distribution and shaken by three design waves, at angles from 0 to 90 degrees. Interaction exponents are fitted to the base shear and to a corner column's axial force, and that force is estimated from the two axes' results. The paper's plan, heights and weights are lost: they are assumed, or fitted to its first periods and its capacities at 0 degrees.": X 方向がラーメン、Y 方向が連層耐震壁の6階建・10階建 RC 造住宅を、すべての柱と壁の材端にファイバー断面をもつ立体フレームにモデル化する。長期荷重を与えた後、0～90度の各方向について、Ai 分布による静的増分解析と告示波3波による時刻歴応答解析を行う。ベースシアと隅柱の変動軸力に二軸相関係数をあてはめ、主軸2方向の結果から変動軸力を推定する。論文の平面、階高、重量は得られないため、仮定するか、1次固有周期と0度方向の保有水平耐力に合わせて同定した。
Table 6. Names of the cases.: 表6　解析ケースの名称。
Elastic periods in s, if the joints have vertical mass too.: 節点に鉛直方向の質量も与えた場合の弾性固有周期 (s)。
"Interaction exponents, and the corner column's varying axial force $N_E$ over its estimate. A residual is the root mean square radial distance from the fitted curve. An exponent of {limit:g} is the limit of the search, and is not determined.": "二軸相関係数と、隅柱の変動軸力 $N_E$ の推定値に対する比。残差は近似曲線からの半径方向距離の二乗平均平方根である。係数 {limit:g} は探索の限界であり、値は定まっていない。"
Base shear coefficient, orthogonal coefficients $a$ and $b$, and the corner column's varying axial force, for each case.: 各ケースのベースシア係数、直交方向係数 $a$、$b$ および隅柱の変動軸力。
Base shear: ベースシア
Varying axial force: 変動軸力
"$N_E$ / estimate": "$N_E$／推定値"
Varying axial force (N): 変動軸力 (N)
Static: 静的
Dynamic: 動的
Vertical: 鉛直
Block: 建物
Analysis: 解析
Base shear coefficient: ベースシア係数
Table 7. The design waves.: 表7　検討用地震動。
Table 8. Elastic periods, in s.: 表8　弾性固有周期 (s)。
Mode: 次数
Residual of the fit: 近似の残差
From $α$: "$α$ による値"
Estimate: 推定値
Over the $D_s$ ellipse: "$D_s$ の楕円に対する比"
Energy error: エネルギー誤差
Wave: 地震波
Wave of the paper: 論文の波形
Pushover: 静的増分解析
"Wave {letter}": "{letter} 波"
Peak velocity (cm/s): 最大速度 (cm/s)
Peak acceleration (cm/s2): 最大加速度 (cm/s2)
Duration (s): 継続時間 (s)
"Table {number}. The beams of the {storeys}-storey block, with the same bars at top and bottom.": "表{number}　{storeys}階建住宅の梁断面（上端筋と下端筋は同じ）。"
"D{bar}@{spacing}, {layers} layers": "D{bar}@{spacing}、{layers}列配筋"
"Table {number}. The columns of the {storeys}-storey block.": "表{number}　{storeys}階建住宅の柱断面。"
Thickness (mm): 厚さ (mm)
Vertical bars: 縦筋
Horizontal bars: 横筋
"{count} storeys": "{count}階建"
Table 5. The walls. Their concrete is that of the columns.: 表5　耐震壁の断面。コンクリートは柱と同じである。
"The foundation beams are {width} by {depth} mm, and stay elastic.": "基礎梁は {width}×{depth} mm で、弾性とする。"
The width of G2 at 2-3F is printed as 60.: "2-3F の G2 の幅は、論文では60と記載されている。"
Floor: 階
End bars: 端部主筋
Hoops, X and Y: 帯筋（X、Y）
"Bars, {direction}": "主筋（{direction}）"
"{count}-storey block": "{count}階建住宅"
"{motion} ({letter})": "{motion}（{letter}）"
Beam end: 梁端
Column bars: 柱主筋
Wall bars: 壁の鉄筋
Height (m): 高さ (m)
Yielded part: 降伏箇所
Position along the frame (m): 構面内の位置 (m)
Beam: 梁
Frame: 構面
"Ozawa et al.: RC housing under oblique input": 尾沢ら：斜め方向入力を受ける RC 造住宅
Ozawa, Itakura and Izumi, Biaxial interaction of the lateral capacity, and varying column axial force, of mid- and high-rise RC housing: 尾沢諒一郎・板倉航大・和泉信之「中高層RC造住宅の保有水平耐力の二軸相関関係と柱の変動軸力」
A column's axial force under oblique input can be roughly estimated from the two axes' results and the capacity's interaction.: 斜め方向入力時の柱の変動軸力は、主軸2方向の結果と保有水平耐力の二軸相関関係から概ね推定できる。
The paper's model seems to have vertical masses, and to list a vertical mode as the third along y.: 論文のモデルは鉛直方向の質量をもち、鉛直モードを Y 方向の3次として記載していると思われる。
The bars' hardening is assumed, and this misses narrowly with 0.001. The walls' bars are stretched by up to 19 % here, so it counts for much.: 鉄筋の降伏後剛性比は仮定値であり、0.001 ではわずかに許容差を外れる。壁の鉄筋のひずみは最大 19 % に達するため、その影響が大きい。
Damping in proportion to stiffness, set at the first mode along x, damps the walls' direction two to three times as much. The waves of soil type 2 close the gap too.: X 方向の1次モードで定めた剛性比例型減衰は、耐震壁の方向に2～3倍の減衰を与える。第2種地盤の地震波を用いても差は解消する。
The text names soil type 2, though its Table 7 has the peaks of the weaker bedrock waves that we use.: 論文の本文は第2種地盤とするが、表7の最大値は、本解析で用いたより小さい工学的基盤の地震波に対応する。
It scatters with the phase, and two of the three phases are stand-ins.: 位相によるばらつきがあり、3つの位相のうち2つは代用である。
Neither the other reading of R_T, nor the feet, the hardening or the number of bays moves it by more than 0.013.: R_T の別の解釈、柱脚の条件、降伏後剛性比、スパン数のいずれを変えても、変化は 0.013 以下である。
The interaction of base shear and of axial force: ベースシアと変動軸力の二軸相関関係
The plan: 略伏図
Assumed, since the paper's is lost.: 論文の図が入手できないため、仮定した。
Elevations of the six-storey block: "6階建住宅の略軸組図"
Assumed, since the paper's are lost.: 論文の図が入手できないため、仮定した。
Beams of the six-storey block: "6階建住宅の梁"
Inputs, as the model takes them.: モデルに与えた入力値である。
Beams of the ten-storey block: "10階建住宅の梁"
Columns of the six-storey block: "6階建住宅の柱"
Columns of the ten-storey block: "10階建住宅の柱"
Walls: 壁
The cases: 解析ケース
The laws of the fibres, and a column's fibres: ファイバーの応力－ひずみ関係と柱の要素分割
The origin-oriented law: 原点指向型モデル
Takeda's law: TAKEDA モデル
The design waves: 検討用地震動
Their pseudo-velocity spectra: 検討用地震動の擬似速度応答スペクトル
Elastic periods: 弾性固有周期
Base shear against drift, six storeys: ベースシア－変形角関係（6階建）
Base shear against drift, ten storeys: ベースシア－変形角関係（10階建）
Paths of the control floor in the pushovers: 静的解析における代表重心位置の変位軌跡
Interaction of the static capacity: 保有水平耐力の二軸相関関係
The published curve has the printed ends and exponent.: 論文の曲線は、記載された両端の値と二軸相関係数から描いた。
Interaction of the static axial force: 静的解析による変動軸力の二軸相関関係
Only the exponent is printed, so no published curve is drawn.: 二軸相関係数しか記載されていないため、論文の曲線は描いていない。
Peak storey drifts, six storeys: 最大応答層間変形角（6階建）
Peak storey drifts, ten storeys: 最大応答層間変形角（10階建）
Orbits of the control floor: 動的解析における代表重心位置の変位軌跡
Interaction of the peak base shear: 最大応答ベースシアの二軸相関関係
The printed ends are of different waves, so no published curve is drawn.: 記載された両端の値は異なる地震波のものであるため、論文の曲線は描いていない。
Interaction of the peak axial force: 最大応答変動軸力の二軸相関関係
Only the exponents are printed, so no published curve is drawn.: 二軸相関係数しか記載されていないため、論文の曲線は描いていない。
Orthogonal coefficients, static: 直交方向係数（静的）
The static axial force against its estimate: 静的解析による変動軸力と推定値
Orthogonal coefficients, dynamic: 直交方向係数（動的）
The dynamic axial force against its estimate: 動的解析による変動軸力と推定値
Lateral capacity and column axial force of RC housing under oblique input: 斜め方向入力を受ける RC 造住宅の保有水平耐力と柱の変動軸力
Section 3.3: "3.3節"
Section 4.1: "4.1節"
Section 4.1 says the floor's horizontal displacement and names no direction. Section 5.1 takes a vector sum: "4.1節は床の水平変位とするのみで、方向を示していない。5.1節はベクトル和を用いている"
Section 3.1: "3.1節"
The text says soil type 2, but the peaks of Table 7 are those of bedrock waves. A trial runs soil type 2: 本文は第2種地盤とするが、表7の最大値は工学的基盤の地震波のものである。第2種地盤は試行で解析する
An ordinary slab block with one dwelling a bay: "1スパン1住戸の一般的な板状住宅"
The frontage of a family dwelling: 家族向け住戸の間口
Usual in housing: 住宅で一般的な値
Two layers of D10 at 200 mm in 1 m of slab: スラブ幅1 m 内の D10@200 ダブル
The factor that Japanese design allows for JIS bars: JIS 規格の鉄筋に設計上認められる割増し係数
"40 mm of cover with a hoop and half a bar": かぶり厚さ40 mm に帯筋径と主筋径の半分を加えた値
About 2.7 bar diameters: 鉄筋径の約2.7倍
Section 3.2: "3.2節"
The paper has fibres in the first storey only, and does not describe the members above it: 論文は1階のみをファイバーモデルとし、上階の部材については記述していない
Section 3.3 gives the ratio for the first mode, which is along x. Practice also sets it for each direction: "3.3節は1次モード（X 方向）の減衰定数を示す。実務では方向ごとに設定することもある"
The design period of an RC building: RC 造建物の設計用1次固有周期
The paper does not say. Table 8 gives the periods with it too: 論文に記載がない。表8では考慮した場合の周期も示す
Usual in Japanese frame programs: 国内の骨組解析プログラムで一般的な値
The law's constants were in the lost Fig. 4: 履歴則の定数は、得られない図4に示されていた
Four legs of hoops at 100 mm confine the columns: "100 mm 間隔の4本の帯筋が柱を拘束する"
Section 4.2: "4.2節"
Half the time step in every time history: すべての時刻歴応答解析で時間刻みを半分にする
The waves of soil type 2, which the text names: 本文に記された第2種地盤の地震波を用いる
The waves of soil type 2, and 3 % of damping in the first mode along y: 第2種地盤の地震波を用い、Y 方向の1次モードの減衰定数を 3 % とする
Other random phases for the two stand-ins: "2つの代用波に別の乱数位相を用いる"
Vertical masses, and their modes listed among those along y: 鉛直方向の質量を与え、そのモードを Y 方向のモードに含めて数える
Twice the hardening of the bars: 鉄筋の降伏後剛性比を2倍にする
Fixed feet in place of the foundation beams: 基礎梁に代えて柱脚を固定とする
Seven bays in place of five: スパン数を5から7にする
Table 7, in cm/s, cm/s2 and s: 表7（単位は cm/s、cm/s2、s）
Table 8: 表8
Sections 4.1 to 4.4 and 6.2: "4.1～4.4節、6.2節"
Sections 5.3, 5.4 and 6.3: "5.3節、5.4節、6.3節"
Nominal areas of deformed bars, JIS G 3112: 異形鉄筋の公称断面積（JIS G 3112）
SD390, Tables 1 to 4: SD390、表1～表4
SD295A, Table 5: SD295A、表5
The notes of Tables 1 and 2: 表1、表2の注
Table 1. The width of G2 at the second and third floors is printed as 60, and read as 600: 表1。2、3階の G2 の幅は60と記載されているが、600と解釈した
Table 1: 表1
Table 3: 表3
Table 5: 表5
Table 2: 表2
Table 4: 表4
Period 1 in X, 6 storeys: X 方向の1次固有周期（6階建）
Period 2 in X, 6 storeys: X 方向の2次固有周期（6階建）
Period 3 in X, 6 storeys: X 方向の3次固有周期（6階建）
Period 1 in Y, 6 storeys: Y 方向の1次固有周期（6階建）
Period 2 in Y, 6 storeys: Y 方向の2次固有周期（6階建）
Period 3 in Y, 6 storeys: Y 方向の3次固有周期（6階建）
Base shear coefficient at R_T = 1/100, 0 deg, 6 storeys: R_T = 1/100 時のベースシア係数（0度、6階建）
"4.1, 4.3": "4.1、4.3"
Base shear coefficient at R_T = 1/100, 45 deg, 6 storeys: R_T = 1/100 時のベースシア係数（45度、6階建）
Base shear coefficient at R_T = 1/100, 90 deg, 6 storeys: R_T = 1/100 時のベースシア係数（90度、6階建）
Beams yield in X and wall bases yield in Y, 6 storeys: X 方向は梁が、Y 方向は壁脚が降伏する（6階建）
Capacity lies outside the Ds ellipse at every angle, 6 storeys: 保有水平耐力はどの角度でも Ds の楕円の外側にある（6階建）
Interaction exponent of base shear, static, 6 storeys: ベースシアの二軸相関係数（静的、6階建）
Interaction exponent of column axial force, static, 6 storeys: 柱の変動軸力の二軸相関係数（静的、6階建）
Peak base shear coefficient, 0 deg, Taft phase, 6 storeys: 最大応答ベースシア係数（0度、Taft 位相、6階建）
Peak base shear coefficient, 90 deg, El Centro phase, 6 storeys: 最大応答ベースシア係数（90度、El Centro 位相、6階建）
Interaction exponent of base shear, mean of three waves (printed 1.2 to 1.5), 6 storeys: ベースシアの二軸相関係数（3波の平均、論文値 1.2～1.5、6階建）
Interaction exponent of column axial force, mean of three waves (printed 1.5 to 2.1), 6 storeys: 柱の変動軸力の二軸相関係数（3波の平均、論文値 1.5～2.1、6階建）
Peak displacement at 45 deg over that at 0 deg, mean of three waves (printed 0.74 to 0.85), 6 storeys: "45度入力時の最大変位の0度入力時に対する比（3波の平均、論文値 0.74～0.85、6階建）"
Column axial force over its estimate by eq. 4, mean over angles, static, 6 storeys: 柱の変動軸力の式(4)による推定値に対する比（各角度の平均、静的、6階建）
The same under the El Centro phase wave, 6 storeys: El Centro 位相の地震波に対する同じ量（6階建）
Period 1 in X, 10 storeys: X 方向の1次固有周期（10階建）
Period 2 in X, 10 storeys: X 方向の2次固有周期（10階建）
Period 3 in X, 10 storeys: X 方向の3次固有周期（10階建）
Period 1 in Y, 10 storeys: Y 方向の1次固有周期（10階建）
Period 2 in Y, 10 storeys: Y 方向の2次固有周期（10階建）
Period 3 in Y, 10 storeys: Y 方向の3次固有周期（10階建）
Base shear coefficient at R_T = 1/100, 0 deg, 10 storeys: R_T = 1/100 時のベースシア係数（0度、10階建）
Base shear coefficient at R_T = 1/100, 45 deg, 10 storeys: R_T = 1/100 時のベースシア係数（45度、10階建）
Base shear coefficient at R_T = 1/100, 90 deg, 10 storeys: R_T = 1/100 時のベースシア係数（90度、10階建）
Beams yield in X and wall bases yield in Y, 10 storeys: X 方向は梁が、Y 方向は壁脚が降伏する（10階建）
Capacity lies outside the Ds ellipse at every angle, 10 storeys: 保有水平耐力はどの角度でも Ds の楕円の外側にある（10階建）
Interaction exponent of base shear, static, 10 storeys: ベースシアの二軸相関係数（静的、10階建）
Interaction exponent of column axial force, static, 10 storeys: 柱の変動軸力の二軸相関係数（静的、10階建）
Peak base shear coefficient, 0 deg, JMA phase, 10 storeys: 最大応答ベースシア係数（0度、JMA 位相、10階建）
Peak base shear coefficient, 90 deg, El Centro phase, 10 storeys: 最大応答ベースシア係数（90度、El Centro 位相、10階建）
Interaction exponent of base shear, mean of three waves (printed 1.3 to 1.9), 10 storeys: ベースシアの二軸相関係数（3波の平均、論文値 1.3～1.9、10階建）
Interaction exponent of column axial force, mean of three waves (printed 1.3 to 1.8), 10 storeys: 柱の変動軸力の二軸相関係数（3波の平均、論文値 1.3～1.8、10階建）
Peak displacement at 45 deg over that at 0 deg, mean of three waves (printed 0.74 to 0.85), 10 storeys: "45度入力時の最大変位の0度入力時に対する比（3波の平均、論文値 0.74～0.85、10階建）"
Column axial force over its estimate by eq. 4, mean over angles, static, 10 storeys: 柱の変動軸力の式(4)による推定値に対する比（各角度の平均、静的、10階建）
The same under the El Centro phase wave, 10 storeys: El Centro 位相の地震波に対する同じ量（10階建）
Orthogonal coefficient a at 45 deg, static, 10 storeys: "45度方向の直交方向係数 a（静的、10階建）"
Orthogonal coefficient b at 45 deg, static, 10 storeys: "45度方向の直交方向係数 b（静的、10階建）"
Orthogonal coefficient a at 45 deg, dynamic, 10 storeys: "45度方向の直交方向係数 a（動的、10階建）"
Orthogonal coefficient b at 45 deg, dynamic, 10 storeys: "45度方向の直交方向係数 b（動的、10階建）"
Peak acceleration of the design wave with elcentro phase: El Centro 位相の告示波の最大加速度
Table 7: 表7
Peak velocity of the design wave with elcentro phase: El Centro 位相の告示波の最大速度
Coefficient of variation of the column axial force over its estimate, static, 6 storeys: 柱の変動軸力の推定値に対する比の変動係数（静的、6階建）
Coefficient of variation of the column axial force over its estimate, static, 10 storeys: 柱の変動軸力の推定値に対する比の変動係数（静的、10階建）
Code-Elcentro-NS: 告示波 El Centro NS
Code-JMA-NS: 告示波 JMA NS
Code-Taft-EW: 告示波 Taft EW
