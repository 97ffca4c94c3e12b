# Japanese, by English text. Keep each {placeholder} and each $symbol$ as it is.

# Joining
"{first} {second}": "{first}{second}"
"{first}, {second}": "{first}、{second}"

# Stand-ins
“{motion}” stands in for {real}.: 「{motion}」は{real}の代用である。
"{mark} Stand-in motion": "{mark} 代用波"
Stand-ins: 代用波

# Shared by all studies
Angle (deg): 角度 (deg)
Acceleration (m/s²): 加速度 (m/s²)
Collapsed: 倒壊
Computed: 計算値
Damper level: ダンパー量
Direction: 方向
Measured: 実験値
Motion: 入力地震動
Ours: 本解析
Panel {number}: パネル{number}
Peak storey drift ratio (%): 最大層間変形角 (%)
Period (s): 周期 (s)
Printed: 論文値
Published: 論文値
Quantity: 項目
Storey: 層
Storey {number}: "{number}層"
Storey drift ratio (%): 層間変形角 (%)
Text: 文字
Time (s): 時間 (s)
Yield: 降伏
"no": いいえ
"yes": はい

# The shipped motions
El Centro phase, soil type 2: El Centro 位相・第2種地盤
Random phase, soil type 2: 乱数位相・第2種地盤
El Centro phase: El Centro 位相
Tohoku stand-in: 東北大位相の代用波
Random phase: 乱数位相
Taft stand-in: Taft 位相の代用波
Kobe stand-in: 神戸位相の代用波
Fitted wave, 400 gal class: 400 gal 級の模擬波
Fitted wave, 800 gal class: 800 gal 級の模擬波
Sannomaru stand-in: 三の丸波の代用波
Short Sannomaru stand-in: 三の丸波の代用波（短縮）
Tokyo stand-in: 東京の代用波
Osaka stand-in: 大阪の代用波
TOK stand-in: TOK の代用波
HOG stand-in: HOG の代用波
the wave with the phase of Tohoku University 1978: 東北大学1978の位相をもつ告示波
the wave with the phase of Taft 1952 EW: Taft 1952 EW の位相をもつ告示波
the wave with the phase of JMA Kobe 1995 NS: JMA 神戸 1995 NS の位相をもつ告示波
the paper's wave of about 400 gal: 論文の約400 gal の地震波
the paper's wave of about 800 gal: 論文の約800 gal の地震波
the Sannomaru wave (C-SAN, SAN), its spectra shaped on the V_E printed in Table 15: 三の丸波（C-SAN、SAN。スペクトルは表15の V_E に合わせて設定）
the West Shinjuku record at 330 %: 西新宿の観測記録（330 %）
the paper's Osaka wave: 論文の大阪波
the TOK wave (Tokyo, Kanto earthquake): TOK 波（東京、関東地震）
the HOG wave (Higashi-Ogishima, Tokai earthquake): HOG 波（東扇島、東海地震）

# Motions
"Eurocode 8, type {number}, ground {ground}, $a_g$ = {acceleration:.3g} g": "ユーロコード8・タイプ{number}・地盤{ground}・$a_g$ = {acceleration:.3g} g"
"ASCE 7, $S_{DS}$ = {short:.4g} g, $S_{D1}$ = {one_second:.4g} g, $T_L$ = {period:g} s": "ASCE 7・$S_{DS}$ = {short:.4g} g・$S_{D1}$ = {one_second:.4g} g・$T_L$ = {period:g} s"
"{title} ({number})": "{title}（{number}）"
Acc. (m/s²): 加速度 (m/s²)
Acceleration spectra, 5 % damping: 加速度応答スペクトル（減衰 5 %）
Pseudo-velocity spectra, 5 % damping: 擬似速度応答スペクトル（減衰 5 %）
"Target: {spectrum}": "目標：{spectrum}"
Long-period spectrum, zone {zone}: 長周期地震動 区域{zone}
Notification 1461, rare, {ground}: 告示1461号・稀・{ground}
Notification 1461, very rare, {ground}: 告示1461号・極稀・{ground}
bedrock: 解放工学的基盤
soil type {number}: 第{number}種地盤
a random phase, seed {seed}: 乱数位相（シード {seed}）
the phase of {record}: "{record}の位相"
the principal component of {pair}: "{pair}の主軸成分"
"{record} and {other}": "{record}と{other}"
"{record} (peak {peak} m/s²)": "{record}（最大 {peak} m/s²）"
Source: 出典
Duration (s): 継続時間 (s)
Significant duration (s): 主要動の継続時間 (s)
PGA (m/s2): 最大加速度 (m/s2)
PGV (m/s): 最大速度 (m/s)
Target: 目標スペクトル
Least ratio: 最小スペクトル比
Mean ratio: 平均スペクトル比
Scatter: ばらつき

# Site response
"{motion}, carried up through {site}": "{motion}（{site}の地表面応答）"
Surface: 地表面
Bedrock outcrop: 解放基盤
Depth (m): 深さ (m)
Peak shear strain (%): 最大せん断ひずみ (%)
Modulus ratio $G/G_0$: 剛性比 $G/G_0$
Damping ratio (%): 減衰定数 (%)
Peak acc. (m/s²): 最大加速度 (m/s²)
Surface over outcrop: 伝達関数（地表面／解放基盤）
Frequency (Hz): 振動数 (Hz)
Amplification: 増幅率
Soil at small strain: 初期物性
Soil under this motion: 収束物性

# Groups of springs
Beams: 梁
Braces: ブレース
Columns: 柱
Damper: ダンパー
Dampers: ダンパー
Tuned mass: 同調質量
Main frame: 主架構
Walls: 壁

# Incremental analyses
Safety limit: 安全限界
Design wave: 設計用地震動
Limit reached: 限界到達点
Last run before collapse: 倒壊直前の解析
Demand: 応答量
Limit: 限界値
Under the design wave: 設計用地震動での応答
Outcome: 結果
reached: 到達
not reached: 未到達
collapse: 倒壊
Scale at the limit: 限界時の入力倍率
$V_E$ at the limit (m/s): 限界時の $V_E$ (m/s)
$V_E$ of the design wave (m/s): 設計用地震動の $V_E$ (m/s)
Margin: 余裕度
Peak storey drift (rad): 最大層間変形角 (rad)
Beam ductility: 梁の塑性率
Beam plastic deformation ratio: 梁の塑性変形倍率
Beam cumulative plastic ratio: 梁の累積塑性変形倍率
Column ductility: 柱の塑性率
Column cumulative plastic ratio: 柱の累積塑性変形倍率
Storey ductility: 層の塑性率
Storey cumulative plastic ratio: 層の累積塑性変形倍率
Isolation stroke over clearance: 免震層変位／クリアランス

# Models
Storey springs: 層ばね
Frame {name}: "{name}構面"
Frames {names}: "{names}構面"
Frames {first} to {last}: "{first}～{last}構面"
Lattice column: 格子モデルの柱
Fibre column: ファイバーモデルの柱
Longitudinal bars: 主筋
Column shear springs: 柱のせん断ばね
Wall shear springs: 壁のせん断ばね
Height (m): 高さ (m)
Plan: 平面
Centre of mass: 重心
Mode shape along $x$: $x$ 方向のモード形
Mode shape along $y$: $y$ 方向のモード形
Twist × radius of gyration: ねじれ角×回転半径
"Mode {number}: {period:.3g} s": "{number}次：{period:.3g} s"
Amplitude: 振幅

# The models of data/models/
A 400 mm square column under a fifth of its crushing load: 軸力比0.2の400 mm 角の柱
A four-storey RC frame with gable walls: 妻壁をもつ4階建て RC 骨組
A made-up example: 架空の例
Bays of 8 m. The dampers stand in the four outer frames, and yield at a drift of about 1/700.: スパンは8 m。ダンパーは外周4構面に配置し、層間変形角約1/700で降伏する。
Floors of 0.8 t/m2, spread evenly over the plan.: 床の質量は0.8 t/m2 とし、平面に一様に分布させる。
Plates of 325 MPa. A hinge yields at the full plastic moment, and is ten times as stiff as 6 EI / L.: 鋼材の降伏点は325 MPa。ヒンジは全塑性モーメントで降伏し、その剛性は 6 EI / L の10倍とする。
Usual for a steel frame.: 鋼構造骨組の一般的な値である。

# Pushovers
Base shear (kN): ベースシア (kN)
Top displacement over height (%): 全体変形角 (%)
Beam hinge: 梁の降伏ヒンジ
Brace: ブレース
Brace past its yield strain: 降伏ひずみを超えたブレース
Not structural: 非構造部材
Fixed support: 固定支点
Pinned support: ピン支点
Other support: その他の支点
Column hinge: 柱の降伏ヒンジ
Wall hinge: 壁の曲げ降伏
Shear strength reached: せん断耐力到達

# Validation on column tests
Measured over computed peak force and dissipated energy.: 最大耐力と履歴吸収エネルギーの実験値／計算値。
Measured over computed, by the failure observed.: 破壊形式別の実験値／計算値。
Computed loops over measured ones, with the ratios of measured to computed peak force and energy.: 履歴曲線の計算値と実験値の比較。数値は最大耐力と履歴吸収エネルギーの実験値／計算値である。
File: ファイル
Test: 試験体
Observed failure: 実験の破壊形式
Height over depth: せん断スパン比
Axial load ratio: 軸力比
Measured peak (N): 最大耐力の実験値 (N)
Computed peak (N): 最大耐力の計算値 (N)
Peak ratio: 最大耐力比
Energy ratio: エネルギー比
Share of the history run: 解析できた載荷履歴の割合
Note: 備考
Number of columns: 試験体数
Run to the end: 最後まで解析できた数
Mean peak ratio: 最大耐力比の平均
Coefficient of variation: 変動係数
Median energy ratio: エネルギー比の中央値
Flexure: 曲げ
Flexure-Shear: 曲げせん断
Shear: せん断
not given: 記載なし
complete: 完了
axial collapse: 軸崩壊
no equilibrium: 釣合い解なし
fyt is missing, so the hoops have the strength of the bars: 帯筋の降伏強度の記載がないため、主筋の値を用いた
Measured over computed peak force: 最大耐力の実験値／計算値
Measured over computed energy: エネルギーの実験値／計算値
Exact agreement: 完全な一致
Analysis stopped: 解析の停止点
"{name}\n{failure}: peak {peak}, energy {energy}": "{name}\n{failure}：耐力 {peak}、エネルギー {energy}"
Drift ratio (%): 変形角 (%)
Lateral force (kN): 水平力 (kN)

# Sweeps
An eccentric six-storey steel frame with steel dampers: 鋼材ダンパーを有する6層偏心鉄骨骨組
"One model is run under every motion, damper level and input angle, by Newmark's average acceleration with equilibrium iterations in each step. The damper level is the yield shear of the first storey's dampers over the building's weight. Drift is the largest storey drift ratio in any frame, along that frame.": 一つのモデルについて、入力地震動、ダンパー量、入力方向のすべての組合せで時刻歴応答解析を行う。数値積分は平均加速度法とし、各ステップで収束計算を行う。ダンパー量は、第1層のダンパーの降伏せん断力を建物重量で除した値である。層間変形角は、各構面の面内方向の値の最大値である。
The ground motions and their spectra.: 入力地震動とその応答スペクトル。
"Peak storey drift over all angles and storeys. Varied: {quantity}.": 全入力方向・全層の最大層間変形角と{quantity}の関係。
Peak storey drift in any frame, the largest over all angles.: 最大層間変形角の高さ方向分布（全構面・全入力方向の最大値）。
An isolation storey has a stroke, and no drift ratio.: 免震層は変位で評価し、層間変形角には含めない。
Peak storey drift against the input angle, counter-clockwise from $x$.: 最大層間変形角と入力方向（$x$ 軸から反時計回り）の関係。
A hollow marker repeats the case opposite, as if it mirrored it.: 白抜きの印は、正負対称とみなして逆方向の結果を示したものである。
Response against the damper level, the first storey's damper yield shear over the weight.: 応答とダンパー量（第1層のダンパーの降伏せん断力／建物重量）の関係。
Lines are means over the angles, and bands their range.: 線は全入力方向の平均、帯はその範囲を示す。
Where the dissipated energy goes, summed over the angles.: 吸収エネルギーの内訳（全入力方向の合計）。
Loops of the spring of each group that dissipates most, or is nearest to yield, under “{motion}” at an angle of {angle:g}°.: 各グループで吸収エネルギーが最大の（弾性の場合は降伏に最も近い）ばねの履歴曲線（「{motion}」、入力方向 {angle:g}°）。
"Held fixed: {values}.": "{values} の場合。"
Damper level {level:g}: ダンパー量 {level:g}
(whole turn): （全周）
(range over the angles): （全入力方向の範囲）
Radius (%): 半径 (%)
Peak base shear, $x$ or $y$ (MN): $x$・$y$ 方向の最大ベースシア (MN)
Peak roof acceleration, $x$ or $y$ (m/s²): $x$・$y$ 方向の頂部最大加速度 (m/s²)
Share of the dissipated energy (%): 吸収エネルギーの分担率 (%)
Fibres and lattices: ファイバー・格子要素
Viscous damping: 粘性減衰
Deformation / yield deformation: 変形／降伏変形
Force / yield force: 復元力／降伏耐力
The motions, and their spectra over their targets from 0.1 to 5 s.: 入力地震動と、周期 0.1～5 s における応答スペクトルの目標に対する比。
Elastic periods.: 弾性固有周期。
The largest storey drift over all angles.: 全入力方向の最大層間変形角。
Mode {number} (s): "{number}次 (s)"
Scale: 入力倍率
Peak drift (rad): 最大層間変形角 (rad)
At angle (deg): 入力方向 (deg)
In storey: 発生層
Peak stroke (m): 免震層の最大変位 (m)
Stroke over clearance: 変位／クリアランス
Collapsed cases: 倒壊ケース数
Largest energy error: エネルギー誤差の最大値
Longest time step (s): 時間刻みの最大値 (s)
Largest time step error: 時間刻みによる誤差の最大値

# Demands
Residual drift (rad): 残留層間変形角 (rad)
Residual drift ratio (%): 残留層間変形角 (%)
Storey shear coefficient: 層せん断力係数
Overturning moment (N m): 転倒モーメント (N m)
Overturning moment (MN m): 転倒モーメント (MN m)
Floor acceleration (m/s2): 床応答加速度 (m/s2)
Floor acceleration (m/s²): 床応答加速度 (m/s²)
Device: 装置
Device stroke (m): 装置の変形 (m)
Device force (N): 装置の力 (N)
Device force (kN): 装置の力 (kN)

# Suites and criteria
Record: 地震記録
Components: 成分数
Arias intensity (m/s): アリアス強度 (m/s)
Each motion: 各地震動
Largest: 最大値
Largest over the suite: 全記録の最大値
84th percentile: 84パーセンタイル値
Taken as: 評価方法
Criterion: 設計クライテリア
Governing place: 決定箇所
pass: 適合
fail: 不適合
does not apply: 対象外
Above storey {number}: "{number}層の上の床"
"Mean $_pS_A$, {shortest:.2g}–{longest:.2g} s, {percent:g} % (m/s²)": "平均 $_pS_A$, {shortest:.2g}～{longest:.2g} s, {percent:g} % (m/s²)"
Target, over the range of the scaling: 目標（基準化の周期範囲）
The records of the suite.: 使用した地震記録。
Spectra of the records at 5 % damping.: 地震記録の応答スペクトル（減衰定数 5 %）。
The peaks and the spectrum of a pair are its RotD50.: 水平2成分の記録では、最大値とスペクトルは RotD50 である。
They are those at the surface, and the target is that of the bedrock.: スペクトルは地表での値、目標は工学的基盤での値である。
The design criteria. The margin is the limit over the demand, and a collapse exceeds every limit.: 設計クライテリアの判定。余裕度は限界値を応答値で除した値である。倒壊した場合はすべての限界値を超えたものとする。
The responses of each storey and of the floor above it, the larger along $x$ and $y$.: 各層とその上の床の応答（$x$・$y$ 方向の大きい方）。
The stroke and the force of each device.: 各装置の最大変形と最大の力。
Each motion counts with its worst angle, and a collapse as infinite.: 各地震動は最も不利な入力方向の値をとり、倒壊は無限大として扱う。
A line is the largest over the motions.: 線は全地震動の最大値を示す。
A line that depends on a collapsed case is left out.: 倒壊したケースに依存する線は描いていない。
"Floor response spectra at 5 % damping: the mean over the motions, each at its worst angle.": 床応答スペクトル（減衰定数 5 %）。各地震動の最も不利な入力方向の値の平均。

# Fragility
Each curve is the lognormal one that is most likely, given the runs. A collapse passes every limit, and a record that never reaches a limit counts as stronger than its last run. The bands come from fitting again with each record left out. They cover the choice of records alone, and no doubt about the model.: 各曲線は、解析結果に最尤法で当てはめた対数正規分布である。倒壊した場合はすべての限界を超えたものとし、限界に達しなかった記録では、耐力が最後の解析の強さを上回るものとして扱う。信頼区間は、記録を一つずつ除いた再推定による。記録の選び方によるばらつきだけを表し、モデルの不確かさは含まない。
Probability of exceedance: 超過確率
Dispersion: 対数標準偏差
"Intensity: {measure}": "地震動強さ：{measure}"
Annual rate: 年超過頻度
Probability in {years} years: "{years}年超過確率"
Fit: 推定値
Lower: 下限
Upper: 上限
Each run: 各解析
Regression: 回帰直線
Intensity at the limit: 限界時の地震動強さ
Records that collapse first: 先に倒壊した記録数
Records that never reach it: 未到達の記録数
"{limit} (band)": "{limit}（信頼区間）"
"{limit} (no curve)": "{limit}（曲線なし）"
"{limit} (runs)": "{limit}（解析結果）"
The probability of passing each limit, with its {percent:g} % confidence band, from {count} records.: "{count}波の記録による各限界の超過確率と {percent:g} % 信頼区間。"
Markers are the shares of the records that pass it.: 印は限界を超えた記録の割合を示す。
The largest demand as each record is scaled up. Markers show where each limit is first passed.: 各記録の倍率を漸増させたときの最大応答。印は各限界を最初に超える点を示す。
The largest demand in each run. A collapse is drawn at the top.: 各解析の最大応答。倒壊は上端に示す。
The fragility curves, with {percent:g} % confidence intervals. The median is of {intensity}.: フラジリティ曲線と {percent:g} % 信頼区間。中央値は {intensity} の値である。
The intensity at which each record first passes each limit, as {intensity}.: 各記録が各限界を最初に超える地震動強さ（{intensity}）。
How many records pass each limit in each stripe.: 各入力レベルで各限界を超えた記録数。
Demands for pelicun at {level}, in the order of the records.: "{level} における pelicun 用の応答値（記録の順）。"
Demands for pelicun, in the order of the records and then of the scale factors.: pelicun 用の応答値（記録の順、次いで入力倍率の順）。
"{count} of them collapsed, and have their peaks up to the stop.": うち {count} ケースは倒壊し、解析を打ち切るまでの最大値である。

# Varied parameters
"{quantity} factor": "{quantity}の倍率"
"{owner}: {quantity}": "{owner}の{quantity}"
"{quantity}, storey {number}": "{number}層の{quantity}"
Scale factor on the motion: 入力倍率
Damping ratio: 減衰定数
Concrete strength: コンクリート強度
Hoop ratio: 帯筋比
Axial load: 軸力
Formulation: 解析モデル
Post-yield stiffness ratio: 降伏後剛性比
Rotational inertia: 回転慣性
Mass: 質量
Section: 断面
Stiffness: 剛性
Strength: 耐力
Viscous coefficient: 粘性係数
Storey height: 階高

# Studies of safety limits
"Each motion is scaled up in steps until the model passes every safety limit, and the first crossing of each limit is then bracketed by further runs. V_E is the input energy as an equivalent velocity. The margin is V_E at the limit over V_E under the motion as it is given. A collapse passes every limit.": すべての安全限界を超えるまで各入力地震動の倍率を段階的に上げ、各限界を最初に超える倍率を追加の解析で絞り込む。V_E は入力エネルギーの速度換算値である。余裕度は、限界時の V_E を元の入力地震動による V_E で除した値である。倒壊した場合はすべての限界を超えたものとする。
The design waves and their spectra.: 設計用地震動とその応答スペクトル。
The largest demands against the input energy's equivalent velocity $V_E$, as “{motion}” is scaled up.: 「{motion}」の倍率を漸増させたときの最大応答と入力エネルギーの速度換算値 $V_E$ の関係。
The input at each safety limit, and its margin over the design wave.: 各安全限界に達する入力と、設計用地震動に対する余裕度。
The model as written: 元のモデル
as written: 元のまま

# The ensemble's figure
The numerical predictions over {count} samples of the assumed inputs.: 仮定した入力値の{count}標本に対する数値予測。
A sample more than {most} tolerances away is drawn at {most}.: 差が許容差の{most}倍を超える標本は{most}の位置に示す。
Agrees with the paper: 論文と一致する範囲
Sample: 標本
Median: 中央値
Computed less published, over the tolerance: （計算値−論文値）／許容差

# Tables in LaTeX
" ({number} of the source paper)": （原論文の{number}）
(continued): （続き）
The table has no rows.: 該当する行はない。

# The workbook
sheet: シート
what it holds: 内容
Each published claim beside what was computed.: 各照合項目の論文値と計算値。
"Over {count:,} values, so only in {file}: {names}.": 値が{count:,}個を超えるため、{file}にのみ収録：{names}。
"From the dataset: {names}.": データセットの変数：{names}。
What each variable of the dataset is.: データセットの各変数の説明。
The dataset's warnings and attributes.: データセットの警告と属性。

# The tables of trials
The trials, and the other readings of assumed inputs.: 感度解析と、仮定した入力値の別の解釈の一覧
"{title}. The values that it moves.": 「{title}」により変化する値
"The other reading of {key}: {value}": "{key}の別の解釈：{value}"
The study has stand-in motions, which are named under the overview of its trials.: この検討は代用波を含む。その内訳は感度解析の一覧表の注に示す。
Trial: 感度解析
What it changes: 変更の内容
Values that move: 変化する値の数
Verdicts that change: 判定が変わる項目
Moves furthest: 変化が最大の項目
Change over the tolerance: 変化量／許容差
Failure: 結果が得られない理由
Description: 内容
Unit: 単位
Nominal: 基準ケース
In the trial: 変更後
Nominal verdict: 基準ケースの判定
Verdict in the trial: 変更後の判定
"{claim}: now {verdict}.": "{claim}：{verdict}となる。"

# The tables of an ensemble
The ensemble of {count} samples. Low and high are 10 and 90 %.: "{count}標本のアンサンブル（下限と上限は10 %値と90 %値）"
The ensemble of {count} samples. Low and high are the full range.: "{count}標本のアンサンブル（下限と上限は最小値と最大値）"
Each sample's inputs, seeds, calibrated values and results.: 各標本の入力値、乱数の種、同定値および結果
Each assumed input at the two ends of its range, with the results.: 仮定した各入力値を範囲の両端としたときの結果
The study has stand-in motions, which are named under the first table of its ensemble.: この検討は代用波を含む。その内訳はアンサンブルの最初の表の注に示す。
Samples: 標本数
Low: 下限
High: 上限
Share that agree: 一致の割合
Standing: 評価
Moved most by: 影響の大きい入力
Run: 解析ケース
seed of {name}: "{name}の乱数の種"
calibrated {key}: "{key}の同定値"

# The report
taishin report: taishin 解析報告
Contents: 目次
Warnings: 警告
warnings: 警告あり
Verdicts: 判定の集計
Ledger of claims: 照合項目の一覧
All studies: 全体の概要へ
Study: 検討
Figures: 図
Tables: 表
Inputs: 入力値
Claims: 照合項目
Verdict: 判定
Basis: 区分
Ensemble: アンサンブル
all: すべて
main conclusion: 主な結論
"Claims shown:": 表示中の項目数：
Index of the paper's figures and tables: 論文の図表との対応
Trials and other readings: 感度解析と別の解釈
Where the inputs come from: 入力値の根拠
"The paper's main conclusion:": 論文の主な結論：
"Results:": 結果のファイル：
In the paper: 論文の図表
Shows: 内容
Input: 入力
Value: 値
Origin: 根拠の区分
Range: 範囲
Reason or claim: 理由または同定の対象
or: または
"Fitted to:": 同定の対象：
Fig. {number}: 図{number}
Table {number}: 表{number}
None.: 対応する図表はない。
These settings leave out what it needs.: この設定には必要な解析が含まれない。
The first {shown} of {count} rows.: 全{count}行のうち最初の{shown}行。
Holds: 成立
Holds in part: 一部成立
Does not hold here: 本解析では不成立
Cannot be tested: 検証不能
({agreeing} of {count} checks): （{count}項目中{agreeing}項目が一致）
"{mark} under stand-ins": "{mark} 代用波による"
"All its predictions: {agreeing} of {count} agree.": 予測の全体では{count}項目中{agreeing}項目が一致。
None of its claims is a prediction.: 予測として検証できる項目はない。
quick run: 簡易実行
from an earlier run: 以前の実行結果
The verdicts of a quick run are not the study's findings.: 簡易実行の判定は検討の結論ではない。
"A quick run: it has fewer cases than the full study, and its verdicts are not the study's findings.": 簡易実行の結果である。解析ケースが少なく、その判定は検討の結論ではない。
"From an earlier run: the inputs may have changed since.": 以前の実行結果である。その後に入力が変更された可能性がある。
No study gave a warning.: 警告はない。
"{count} more like this": 同種の警告がほかに{count}件
The rest are among the dataset's attributes.: 残りはデータセットの属性に記録されている。
"{agreeing} of {count} agree": "{count}標本中{agreeing}標本が一致"
"{met} of {count}": "{met}／{count}"
moved by {inputs}: 影響の大きい入力：{inputs}
"{count} samples, of which {failed} gave no result": "{count}標本（うち結果なし{failed}）"
"{count} samples of the assumed inputs and wave phases.": 仮定した入力値と地震波の位相を変えた{count}標本の結果である。
"{count} gave no result, and are left out of the bands:": 次の{count}標本は結果が得られず、範囲の算定から除いた。
Predictions that agree: 予測（一致）
Predictions that differ: 予測（不一致）
Consistency checks met: 整合確認の一致
Calibrated values met: 同定値の一致
Arithmetic confirmed: 検算の一致
Untestable: 検証不能
Stand-in motions: 代用波の数
Predictions across the ensemble: アンサンブルでの予測
A claim agrees when the computed value is within its tolerance of the published one. Only a prediction tests the model, and only predictions are counted.: 計算値と論文値の差が許容差以内のとき、一致と判定する。モデルの検証となるのは「予測」のみであり、集計も予測に限る。
A paper's main conclusion holds if all the predictions that state it agree, and holds in part if some do.: 論文の主な結論は、それを表す予測がすべて一致すれば「成立」、一部が一致すれば「一部成立」とする。
A consistency check follows from a fitted number, from the form of the model, or from a choice made with the printed value in view.: 「整合確認」は、同定した値、モデルの形式、または論文値を見たうえでの選択から導かれる項目である。
Inputs were fitted to the calibrated values, arithmetic checks a paper against itself, and an untestable claim needs data that are not public.: 「同定」は入力値を合わせた対象、「検算」は論文内の数値どうしの照合、「検証不能」は非公開のデータを要する項目である。
The ensemble repeats each study with its assumed inputs and wave phases drawn anew.: アンサンブルでは、仮定した入力値と地震波の位相を抽出し直して各検討を繰り返す。
A prediction holds if at least {share:g} % of the samples agree with the paper, fails if as many differ, and otherwise depends on what is assumed.: 標本の{share:g} %以上が論文と一致すれば「成立」、同じ割合以上が不一致なら「不成立」、それ以外は「仮定に依存」とする。
The other columns are those of the nominal run.: その他の列は基準ケースの結果である。
"To see how far these verdicts rest on assumed inputs, run:": 判定が仮定した入力値にどの程度依存するかは、次のコマンドで調べられる。

# The ledger
agrees: 一致
differs: 不一致
untestable: 検証不能
predicted: 予測
consistency: 整合確認
calibrated: 同定
arithmetic: 検算
holds: 成立
depends: 仮定に依存
fails: 不成立
published: 論文に記載
derived: 論文から導出
assumed: 仮定
Unexplained.: 原因は不明である。
"Cause: {cause}": 原因：{cause}
"Untried: {cause}": 未検証の仮説：{cause}
"Cause: the inputs are not those that it was fitted with; run `taishin calibrate`.": 原因：入力値が同定時と異なる。`taishin calibrate` で同定し直す必要がある。
With the shipped inputs, the trial '{name}' shows it; this run did not check.: 既定の入力値では感度解析「{name}」がこれを裏付けるが、今回の実行では確認していない。
The reading '{name}' {gives}.: 別の解釈「{name}」では{gives}。
The trial '{name}' {gives}.: 感度解析「{name}」では{gives}。
gives no value: 値が得られない
gives {value}: "{value}となる"
gives {value}, which {verdict}: "{value}となり、{verdict}である"

# The topics of warnings
P-delta: P-Δ効果
assumed input: 仮定した入力値
bearing load: 支承の鉛直荷重
clearance: クリアランス
close call: 僅差の判定
floor: 剛床
loose node: 孤立節点
shear failure: せん断破壊
gravity: 鉛直荷重
criteria: 設計クライテリア
damping: 減衰
drift: 基線のずれ
energy fit: エネルギースペクトルへの適合
export: 書き出し
figures: 図
first period: 1次固有周期
fitted exponent: 同定した指数
floor energies: 各階のエネルギー
formula range: 式の適用範囲
fragility: フラジリティ
hazard: ハザード曲線
input angle: 入力方向
large drift: 大きな層間変形角
left out: モデルに含めない要素
no mass: 質量なし
record: 地震記録
residual drift: 残留変形
scale factor: 入力倍率
site response: 地盤応答
skipped test: 除外した実験
slack braces: ブレースのたるみ
steel designation: 鋼材の呼称
storey table: 層の表
strain: ひずみ
target unit: 目標スペクトルの単位
target: 目標スペクトル
time step: 時間刻み
trial: 感度解析
tuned mass: 同調質量
units: 単位
unused column: 未使用の列

# The study `edefense`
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
(a) Plan: (a) 平面
(b) Frame along X: (b) X方向の軸組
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
Bare frame: 非制振
Peak shear (MN): 最大せん断力 (MN)
Plastic energy (MJ): 塑性履歴エネルギー (MJ)
Computed least: 本解析の最小値
"Published: frame undamaged from here": 論文値：これ以上で主架構が無損傷
Share of the plastic energy (%): エネルギー分担率 (%)
The plastic hinges of a frame along X. The safety limit of a beam's cumulative plastic ratio is {limit:g}. The dampers are not drawn.: X方向架構の塑性ヒンジ分布。梁の累積塑性変形倍率の安全限界値は {limit:g} である。ダンパーは図示していない。
Analysis case: 解析ケース
Bay or column line: スパンまたは通り
Member end: 材端
Ductility: 塑性率
Cumulative plastic ratio: 累積塑性変形倍率
No hinge: 降伏なし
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
Storey drift ratio $R$ (%): 層間変形角 $R$ (%)
First hinge: 最初の塑性ヒンジ
Published elastic limit (fitted to): 論文の弾性限界（同定の目標値）
Storey shear $Q$ (MN): 層せん断力 $Q$ (MN)
First period of the bare frame: 非制振モデルの1次固有周期
A 35-storey steel moment frame is modelled member by member, with a plastic hinge at every beam and column end. Its lost mass and strength are fitted to the published periods and elastic limits. It is run under three long-period waves, then with steel dampers of rising strength under the Nagoya wave, and that wave is scaled until a beam reaches each safety limit. The plastic deformation ratio is read as the ductility less one, and the ductility is reported beside it. Three regional category buildings are run as shear models.: 35層の鉄骨ラーメン架構を、梁と柱のすべての材端に塑性ヒンジを設けた部材レベルモデルとする。不明な質量と強度は、論文の固有周期と弾性限界に合うように定める。まず3つの長周期地震動を入力し、次に鋼製ダンパーの耐力を変えながら名古屋波を入力し、さらに梁が各安全限界に達するまで名古屋波の入力倍率を漸増させる。塑性変形倍率は塑性率から1を引いた値と解釈し、塑性率も併記する。3地区のカテゴリの建物は、せん断モデルで解析する。
Table 8. The regional categories, their shear models, and the response to each region's wave.: 表8　地区別のカテゴリとそのせん断モデル、および各地区の地震動に対する応答。
Table 9. The published range of sections, and the assumed schedule within it.: 表9　論文の部材断面の範囲と、その範囲内で仮定した断面。
Table 10. First periods and base shear coefficients at the elastic limit. The model is fitted to them.: 表10　1次固有周期と弾性限界時のベースシア係数。モデルはこれらの値に合わせている。
The bare frame under the three waves (Fig. 15).: 3波に対する非制振モデルの応答（図15）。
The response at each damper level under the Nagoya wave (Figs. 16 and 17).: 名古屋波に対するダンパー量ごとの応答（図16、17）。
The input at each safety limit, and its margin over the Nagoya wave (Fig. 18).: 各安全限界に達する入力と、名古屋波に対する余裕度（図18）。
"{low} to {high}": "{low}～{high}"
$T_1 C_b$ for design (s): 設計用の $T_1 C_b$ (s)
$T_1 C_b$ at the elastic limit (s): 弾性限界時の $T_1 C_b$ (s)
Number of storeys: 層数
Storey cumulative ratio: 層の累積塑性変形倍率
Energy error: エネルギー誤差
Printed range: 論文の範囲
Storeys: 層
First period (s): 1次固有周期 (s)
$C_b$: $C_b$
$C_b T_1$ (s): $C_b T_1$ (s)
Beam plastic ratio: 梁の塑性変形倍率
Beam cumulative ratio: 梁の累積塑性変形倍率
Energy of all member ends (MJ): 全材端の吸収エネルギー (MJ)
Frame's plastic energy by the balance (MJ): 釣合から求めた主架構の塑性履歴エネルギー (MJ)
First-storey shear coefficient: 1層のせん断力係数
First-storey drift (rad): 1層の層間変形角 (rad)
Frame's share of the plastic energy: 主架構のエネルギー分担率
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

# The study `biaxial`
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
Varying axial force (kN): 変動軸力 (kN)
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
Wave of the paper: 論文の波形
"Wave {letter}": "{letter} 波"
Peak velocity (cm/s): 最大速度 (cm/s)
Peak acceleration (cm/s2): 最大加速度 (cm/s2)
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
Column bars: 柱主筋
Wall bars: 壁の鉄筋
Yielded part: 降伏箇所
Position along the frame (m): 構面内の位置 (m)
Frame: 構面
"Ozawa et al.: RC housing under oblique input": 尾沢ほか：斜め方向入力を受ける RC 造住宅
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
Elevations of the six-storey block: "6階建住宅の略軸組図"
Assumed, since the paper's are lost.: 論文の図が入手できないため、仮定した。
Beams of the six-storey block: "6階建住宅の梁"
Inputs, as the model takes them.: モデルに与えた入力値である。
Beams of the ten-storey block: "10階建住宅の梁"
Columns of the six-storey block: "6階建住宅の柱"
Columns of the ten-storey block: "10階建住宅の柱"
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
The waves of soil type 2, which the text names: 本文に記された第2種地盤の地震波を用いる
The waves of soil type 2, and 3 % of damping in the first mode along y: 第2種地盤の地震波を用い、Y 方向の1次モードの減衰定数を 3 % とする
Other random phases for the two stand-ins: "2つの代用波に別の乱数位相を用いる"
Vertical masses, and their modes listed among those along y: 鉛直方向の質量を与え、そのモードを Y 方向のモードに含めて数える
Twice the hardening of the bars: 鉄筋の降伏後剛性比を2倍にする
Fixed feet in place of the foundation beams: 基礎梁に代えて柱脚を固定とする
Seven bays in place of five: スパン数を5から7にする
Table 7, in cm/s, cm/s2 and s: 表7（単位は cm/s、cm/s2、s）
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
Beam with spandrel: 腰壁付き梁
Roof at rest: 変形前
Displaced roof: 変形後
Principal axis: 主軸方向
Centre lines: 部材芯
Model: モデル
Axis (deg, clockwise): 主軸方向 (deg、時計回り)
Roof along X (m): 最上階のX方向変位 (m)
Roof along Y (m): 最上階のY方向変位 (m)
Roof rotation (rad): 最上階の回転角 (rad)
Spandrel wall: 腰壁
Flexure, lower or left end: 曲げばね（下端または左端）
Flexure, upper or right end: 曲げばね（上端または右端）
Shear failure: せん断破壊
Flexural yield: 曲げ降伏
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
Peak roof displacement (mm): 最上階最大変位 (mm)
(c) Roof, $ψ$ = {axis}°: (c) 最上階 $ψ$ = {axis}°
Along {direction}: "{direction}方向"
({letter}) Frame {frame}: ({letter}) {frame}構面
Displacement at the centre of mass (mm): 重心位置の変位 (mm)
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
Over the ultimate drift: 終局点に対する比
At input angle (deg): そのときの入力方向 (deg)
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
The pushover of Model 1: Model-1 の静的漸増載荷解析
The pushover of Model 2: Model-2 の静的漸増載荷解析
The equivalent SDOF systems: 等価1自由度系
The scale factor against the equivalent displacement: 入力地震動の倍率と等価変位の関係
Peak roof displacement against the input direction: 入力方向と最上階最大変位の関係
Peak drifts against those at the ultimate point: 最大層間変形角と終局点の層間変形角の比較
Floor mass from the plan: 平面形状から求めた各階の質量
Floor rotational inertia from the plan: 平面形状から求めた各階の回転慣性質量
Walls and first-storey perimeter side columns fail in shear, all other members in flexure: 耐震壁と外周部の1層側柱はせん断破壊型、その他の部材は曲げ破壊型となる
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
Table 1, for bars and hoops: 表1。主鉄筋と帯鉄筋に共通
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

# The study `walls`
Eq. 7 over eq. 5 falls at every step of the shear stress, for each assumed example wall.: 仮定した各例題壁で、式(7)の式(5)に対する比は、せん断応力度の増加とともに単調に減少する。
"On each assumed example wall, the load stays above {holding:.0%} of that at yield until shear failure, and then falls below {dropped:.0%} of its peak. How fast it falls is set by the assumed softening curve.": "仮定した各例題壁で、水平力はせん断破壊まで降伏時の {holding:.0%} 以上を保ち、その後、最大値の {dropped:.0%} 未満に低下する。低下の速さは仮定した軟化曲線で決まる。"
The lengthening comes from plane sections. The shortening follows from the assumed mode of crushing, so it is no independent check.: 伸びは平面保持の仮定から得られる。縮みは仮定した圧壊モードの帰結であり、独立した検証ではない。
The paper does not describe its test walls.: 論文には試験体の諸元が示されていない。
"The assumed example walls fail at {drifts}.": "仮定した例題壁の破壊時の層間変形角は {drifts} である。"
"The {count} tests that the study names give a mean of {mean:.2f}.": "設定で指定した試験体 {count} 体の平均は {mean:.2f} である。"
To draw Fig. 8, set tests.file in the study's YAML to a wall table with the column measured_drift, or to the ACI 445B shear wall database.: 図8を描くには、設定ファイル（YAML）の tests.file に、「終局変形角実験値」の列をもつ壁の一覧表、または ACI 445B 耐震壁データベースを指定する。
The paper gives no data of its 33 specimens.: 論文には試験体33体のデータが示されていない。
"fails in shear before flexural yield: no ultimate drift or ductility": 曲げ降伏前にせん断破壊するため、終局変形角と靭性率は求まらない
"would fail in flexure first: the ultimate drift needs a bar strain of {value}": "曲げ破壊が先行する（終局変形角に達するには主筋ひずみ {value} を要する）"
"outside the paper's range: an ultimate drift over {limit} is not credible; check flexure": "論文の範囲外：{limit} を超える終局変形角は信頼できないため、曲げ破壊の検討を要する"
"outside the paper's range: concrete of {value} MPa is over {limit}": "論文の範囲外：コンクリート強度 {value} MPa が {limit} を超える"
"outside the paper's range: the shear span ratio {value} is over {limit}": "論文の範囲外：せん断スパン比 {value} が {limit} を超える"
"outside the paper's range: the inflection point lies within the storey": 論文の範囲外：反曲点が層内にある
"outside the paper's range: one column cannot carry the compression, so the neutral axis lies in the web": 論文の範囲外：側柱1本では圧縮力を負担できず、中立軸が壁板内にある
"the axial load is only {value} N: is it in kN?": "軸力が {value} N と小さい（単位が kN である可能性がある）"
"{first}; {second}": "{first}；{second}"
"Fig. 1. Assumed deformation after shear failure: only the strut's strain $ε_d$ grows.": 図1　せん断破壊後の変形の仮定。圧縮ストラットのひずみ $ε_d$ のみが増大する。
"Fig. 2. Stress against strain of the diagonal strut: (a) the assumed curve, over the softened strength; (b) its paths in the assumed example walls at $M/Ql$ = {ratio:.3g}.": "図2　圧縮ストラットの応力度－ひずみ関係。(a) 軟化後の強度で基準化した仮定曲線、(b) 仮定した例題壁（$M/Ql$ = {ratio:.3g}）における経路。"
"Fig. 3. The three components of the drift of the assumed example walls at $M/Ql$ = {ratio:.3g}.": "図3　仮定した例題壁（$M/Ql$ = {ratio:.3g}）の層間変形角の3成分。"
"Fig. 4. Mean shear stress $τ = Q/tl$ against drift, and the falling shear strength, of the assumed example walls at $M/Ql$ = {ratio:.3g}. The published failure drift is that of the paper's own test walls.": "図4　仮定した例題壁（$M/Ql$ = {ratio:.3g}）の平均せん断応力度 $τ = Q/tl$ と層間変形角の関係、およびせん断破壊耐力の低下。破壊時変形角の論文値は、例題壁とは異なる論文の試験体の値である。"
"Fig. 5. Mean vertical strain against drift of the assumed example walls at $M/Ql$ = {ratio:.3g}.": "図5　仮定した例題壁（$M/Ql$ = {ratio:.3g}）の鉛直方向平均ひずみ－層間変形角関係。"
Fig. 6. Assumed vertical strains of the base. From flexural yield on, the neutral axis lies at the inner face of the compression column.: 図6　脚部の鉛直ひずみ分布の仮定。曲げ降伏以降、中立軸は圧縮側柱の内面に位置する。
Fig. 7. Assumed vertical strains of the base at flexural yield, which give eq. 5.: 図7　式(5)を導く際に仮定した曲げ降伏時の脚部の鉛直ひずみ分布。
"Fig. 9. Ductility against the shear stress at flexural strength, of the assumed example walls at $M/Ql$ = {ratio:.3g}. A line ends on the right where shear failure comes before yield.": "図9　仮定した例題壁（$M/Ql$ = {ratio:.3g}）の靭性率と曲げ終局時せん断応力度の関係。各線の右端は、せん断破壊が曲げ降伏に先行する限界である。"
"Web steel {percent:.3g}%": "壁筋比 {percent:.3g}%"
Flexural part: 曲げ型変形
"Anisotropy, $R_{s1}$": "異方性化 $R_{s1}$"
"Strut, $R_{s2}$": "圧縮ストラット $R_{s2}$"
Components, stacked (%): 変形成分の累加 (%)
Mean shear stress $τ$ (N/mm²): 平均せん断応力度 $τ$ (N/mm²)
Published failure drift: 破壊時変形角の論文値
Shear stress at flexural strength $τ_u/σ_B$: 曲げ終局時せん断応力度 $τ_u/σ_B$
"(a) Assumed curve": "(a) 仮定した曲線"
Strut stress $σ_d/νσ_B$: 圧縮応力度 $σ_d/νσ_B$
"(b) Example walls": "(b) 例題壁"
Strut stress $σ_d/σ_B$: 圧縮応力度 $σ_d/σ_B$
Lateral force: 水平力
Shear strength: せん断耐力
Eqs. 5 and 7: 式(5)、式(7)
Boundary bars yield: 側柱主筋の降伏
Mean vertical strain $ε_v$ (%): 鉛直方向平均ひずみ $ε_v$ (%)
"{wall}, whichever failure comes first": "{wall}（曲げ破壊先行の範囲を含む）"
Flexure fails first: 曲げ破壊が先行
Ductility $μ = R_u/R_y$: 靭性率 $μ = R_u/R_y$
Diagonal strut: 圧縮ストラット
Strut strain $ε_d$ (%): 対角線圧縮方向ひずみ $ε_d$ (%)
Web steel ratio: 壁筋比
Drift at shear failure (%): せん断破壊時の層間変形角 (%)
"Strut crushes:\n$ε_d$ grows": "ストラット圧壊\n$ε_d$ が増大"
"Wall\nshortens": "鉛直方向\nに縮む"
Neutral axis: 中立軸
"Tension\ncolumn": 引張側柱
"Compression\ncolumn": 圧縮側柱
At flexural yield: 曲げ降伏時
At shear failure: せん断破壊時
After shear failure: せん断破壊後
Computed ultimate drift (%): 終局変形角の計算値 (%)
Measured ultimate drift (%): 終局変形角の実験値 (%)
Within the paper's range: 論文の範囲内
"Computed load-drift curves over the measured loops of {specimen}.": "{specimen} の履歴曲線の実験値と荷重－変形曲線の計算値。"
Specimen: 試験体
"Fig. 8. Measured against computed ultimate drift of {count} tested walls, not the paper's.": "図8　試験体 {count} 体（論文の試験体とは異なる）の終局変形角の実験値と計算値。"
Closed-form assumptions, with the tabled strength: 算定式の仮定（耐力は一覧表の値）
Outside the paper's range: 論文の範囲外
Measured = computed: 実験値＝計算値
"Their ratio has mean {mean:.2f} and coefficient of variation {variation:.2f}.": "両者の比の平均は {mean:.2f}、変動係数は {variation:.2f} である。"
"{count} more would fail in shear before yield, and have no computed drift.": "ほかの {count} 体は計算上、曲げ降伏前にせん断破壊するため、計算値がない。"
Plane sections, from the bars alone: 平面保持解析（配筋のみから算定）
Lateral force $Q$ (kN): 水平力 $Q$ (kN)
Computed shear failure: せん断破壊（計算）
A wall's drift is the sum of flexure, the lean of a cracked panel that lengthens, and the shortening of its diagonal strut. The tension diagonal's strain softens the concrete, so the shear strength of the 1990 AIJ guideline falls as the wall drifts. It fails where that strength meets the lateral force; from there the strut crushes and the wall shortens. The paper's walls and its softening curve are lost, so the example walls and that curve are assumed.: 耐震壁の層間変形角を、曲げ型変形、ひび割れた壁板の伸びに伴う変形、および圧縮ストラットの縮みによる変形の和とする。対角線引張方向のひずみがコンクリートを軟化させるため、日本建築学会の終局強度型指針（1990年）によるせん断破壊耐力は変形とともに低下する。この耐力が水平力と等しくなる点でせん断破壊し、以後はストラットが圧壊して壁は縮む。論文の壁の諸元と軟化曲線は得られないため、例題壁と軟化曲線は仮定した。
Forces and drifts of the assumed example walls, by the whole curve and by the closed forms.: 仮定した例題壁の水平力と層間変形角（荷重－変形解析と算定式）。
Curve: 曲線
Table 1. The sources of the 33 specimens of Fig. 8, as printed.: 表1　図8の試験体33体の出典（論文の記載による）。
The paper gives no data of them, and gives the authors' names only in Japanese.: 論文には試験体のデータは示されていない。
"Fig. 8 is not drawn: the study names no tests.": 実験資料が指定されていないため、図8は作成していない。
In the study's settings, name a table of tested walls, or the ACI 445B shear wall database.: 設定ファイルで、試験体の一覧表または ACI 445B 耐震壁データベースを指定する。
References: 文献
Authors: 著者
AIJ annual meetings: 日本建築学会大会
Specimens: 試験体数
Wall: 壁
Effectiveness: 有効係数
Measured drift (rad): 変形角の実験値 (rad)
Computed drift (rad): 変形角の計算値 (rad)
Measured / computed: 実験値／計算値
Group: 区分
Mean: 平均
CoV: 変動係数
Least: 最小
Greatest: 最大
Measured and computed ultimate drift of the tested walls of Fig. 8.: 図8の試験体の終局変形角の実験値と計算値。
All: 全体
Measured over computed ultimate drift of the tested walls.: 試験体の終局変形角の実験値と計算値の比。
Ono et al.: 小野他
Higashibata: 東端
Makita et al.: 牧田他
Katagiri et al.: 片桐他
Takagi et al.: 高木他
force at yield (N): 降伏時水平力 (N)
force at failure (N): 破壊時水平力 (N)
yield drift (rad): 降伏時変形角 (rad)
failure drift (rad): 破壊時変形角 (rad)
Closed form: 算定式
force (N): 水平力 (N)
Eq. 7: 式(7)
ultimate drift (rad): 終局変形角 (rad)
Warning: 警告
What to do: 対処方法
A sketch, not to scale. It shows no result.: 模式図であり、縮尺は任意である。解析結果は含まない。
"Esaki: RC walls failing in shear after yield": 江崎：曲げ降伏後にせん断破壊する RC 耐震壁
Esaki, Ultimate deformation and ductility of RC shear walls that fail in shear after flexural yielding: 江崎文也「曲げ降伏後せん断破壊を起こすRC耐震壁の終局変形と靱性」
The model roughly predicts a yielded wall's curve and its drift at shear failure, and ductility falls as shear stress rises.: 提案モデルは曲げ降伏した壁の荷重－変形曲線とせん断破壊時の変形を概ね予測でき、靭性率はせん断応力度が高いほど小さい。
The deformation after shear failure: せん断破壊後の変形
The strut's stress against its strain: 圧縮ストラットの応力度－ひずみ関係
Assumed, since the paper's curve is lost.: 論文の曲線が得られないため、仮定した。
The components of the drift: 層間変形角の成分
Their sizes in the example walls, where the paper sketches their shapes.: 論文は変形の形を図示するが、ここでは例題壁における各成分の大きさを示す。
Shear stress against drift: せん断応力度－層間変形角関係
Of assumed example walls, since the paper's tests are not described.: 論文に試験体の諸元がないため、仮定した例題壁について示す。
Vertical strain against drift: 鉛直ひずみ－層間変形角関係
The neutral axis after flexural yield: 曲げ降伏後の中立軸
The strains of the base at flexural yield: 曲げ降伏時の脚部のひずみ
Measured against computed ultimate drift: 終局変形角の実験値と計算値
Of the tests that the study names, not the paper's.: 論文の試験体ではなく、設定で指定した試験体について示す。
The paper gives no data of its 33 specimens. Set `tests.file` to draw it for other tests.: 論文には試験体33体のデータが示されていない。`tests.file` を指定すれば、他の実験について作図できる。
The sources of those specimens: 試験体の出典
Ductility against shear stress: 靭性率とせん断応力度の関係
Of assumed example walls, since the paper's example is not described.: 論文に計算例の諸元がないため、仮定した例題壁について示す。
Ultimate drift of RC walls that fail in shear after flexural yielding (Esaki): 曲げ降伏後にせん断破壊する RC 耐震壁の終局変形（江崎）
A thin web lets shear govern: せん断で決まるよう壁板を薄くした
One bay of about 6 m: 約6 m の1スパン
Usual in a mid-rise building: 中層建物で一般的な値
About eight floors: 約8層分
"16 D25 bars": "16-D25"
Somewhat above the code's least: 規準の最小値をやや上回る値
A usual first storey: "1階として一般的な値"
The code's least horizontal web steel, and two and three times that; each gives one example wall: 規準の最小横筋比と、その2倍、3倍。それぞれを例題壁1体とする
Section 3, Figs. 4 and 5: "3章、図4、図5"
Section 4, Fig. 9: "4章、図9"
Usual for mild steel bars: 普通強度の鉄筋で一般的な値
Fig. 2 is lost; unconfined concrete: 図2が得られないため、無拘束コンクリートの値とした
Fig. 2 is lost; the usual residual of concrete: 図2が得られないため、コンクリートの一般的な残留強度とした
At a shear span ratio of 1.5, ductility falls as the shear stress at flexural yield over concrete strength rises: せん断スパン比1.5では、曲げ降伏時せん断応力度のコンクリート強度に対する比が大きいほど靭性率が小さい
Fig. 9: 図9
At a shear span ratio of 1.4, the load holds after flexural yield and then drops at shear failure: せん断スパン比1.4では、水平力は曲げ降伏後も保持され、せん断破壊で低下する
Fig. 4: 図4
The wall lengthens with drift until shear failure, then shortens: 壁はせん断破壊まで変形とともに伸び、その後は縮む
Drift at shear failure of the author's test walls: 著者の試験体のせん断破壊時の層間変形角
Measured over computed ultimate drift for the paper's 33 specimens: 論文の試験体33体の終局変形角の実験値／計算値
Fig. 8: 図8

# The study `survey`
To draw Figs. 1 to 9, set buildings in the study's YAML to a CSV table of your own.: 図1～9を描くには、研究の設定ファイル（YAML）で手持ちの建物一覧（CSV）を指定する。
The rules code {count} items from the text of Table 5.: 表5の記載から、規則により{count}項目を分類した。
The {count} buildings in the study's table that have it give {mean:.3g}.: 建物一覧のうち、この値をもつ{count}棟の平均は {mean:.3g} である。
The sum of Table 7's four eras.: 表7の4つの年代の合計である。
The sums of Table 7's two rows, divided.: 表7の2つの行の合計の比である。
The printed counts, divided.: 論文の棟数の比である。
No building in the study's table has this value.: 建物一覧に、この値をもつ建物はない。
The paper's database is not public.: 論文のデータベースは公開されていない。
"These differ from Table 6: {items}.": 次の項目が表6と異なる：{items}。
Figs. 1 and 2. The shares of buildings with box columns, with a stated through member, and with a through column, as the paper's text gives them. Nothing here is computed.: 図1、2　柱が箱形断面の建物、通し形式の記載がある建物、および柱通しの建物の割合。いずれも論文の本文の値であり、計算値ではない。
Fig. 3. The printed shares of buildings with site-welded beam ends, and those that the printed counts give. An era without a bar has no printed share.: 図3　梁端現場溶接建物の割合の論文値と、論文の棟数から求めた値。棒のない年代は、論文に割合の記載がない。
Figs. 5 and 6. The printed means over all eras, with bars of one standard deviation. $C_b$ is the design base shear coefficient, $T_1$ the first period and $H$ the height. Nothing here is computed.: 図5、6　全年代の平均値と標準偏差（誤差棒）。$C_b$ は設計用ベースシア係数、$T_1$ は1次固有周期、$H$ は建物高さである。いずれも論文値であり、計算値ではない。
Fig. 1. The shapes of (a) the columns and (b) the beams of {count} buildings, by Table 1.: 図1　対象建物{count}棟の (a) 柱部材と (b) 梁部材の断面形状の割合（分類は表1による）。
Fig. 2. The through members and diaphragms of {count} buildings, by Table 2.: 図2　対象建物{count}棟の通し形式の割合（分類は表2による）。
Fig. 3. Where the beam ends of {count} buildings are welded, by region and era.: 図3　対象建物{count}棟の梁端の溶接形式の割合（地区別・年代別）。
Fig. 4. The shapes of column and beam in the site-welded buildings.: 図4　梁端現場溶接建物における柱と梁の断面形状の組み合わせ。
Each panel gives the count $n$, the mean $E$ and the standard deviation $σ$, with those of the site-welded buildings in brackets.: 各図に棟数 $n$、平均値 $E$、標準偏差 $σ$ を示す。括弧内は梁端現場溶接建物の値である。
Fig. 5. The design base shear coefficient $C_b$ times the first period $T_1$ of {count} buildings, up to {largest:g} s.: 図5　対象建物{count}棟の、設計用ベースシア係数 $C_b$ と1次固有周期 $T_1$ の積の頻度分布（{largest:g} s 以下）。
Fig. 6. The first period $T_1$ over the height $H$ of {count} buildings.: 図6　対象建物{count}棟の、建物高さ $H$ に対する1次固有周期 $T_1$ の比の頻度分布。
Fig. 7. The three core layouts that the paper's text names, sketched in plan.: 図7　論文の本文に挙げられた3つのコア形式の平面模式図。
"Fig. 9. The regions' site-welded offices, by era and by region: (a) height, (b) first period $T_1$, (c) $T_1$ times the design base shear coefficient $C_b$, and (d) typical floor area.": 図9　各地区の梁端現場溶接の事務所建物の年代別・地区別棟数：(a) 高さ、(b) 1次固有周期 $T_1$、(c) $T_1$ と設計用ベースシア係数 $C_b$ の積、(d) 基準階面積。
"Only these first periods are counted: {bands}.": 1次固有周期が次の範囲にある建物だけを数える：{bands}。
Fig. 8. The cores of the regions' offices, (a) by era and (b) by region.: 図8　各地区の事務所建物のコア形式：(a) 年代別、(b) 地区別。
"{region} {start:g} to {end:g} s": "{region} {start:g}～{end:g} s"
Buildings: 棟数
Not stated: 記載なし
Not read: 判読不能
(a) Columns: (a) 柱部材
(b) Beams: (b) 梁部材
"B: rolled box": B：ロールBOX
"Bw: welded box": Bw：溶接BOX
"Bc: cold-formed box": Bc：冷間BOX
"Bh: hot-formed box": Bh：熱間成形角形鋼管
"H: rolled H": H：ロールH
"Hw: welded H": Hw：溶接H
"Hh: castellated H": Hh：ハニカムH
"P: pipe": P：円形鋼管
"Pg: cast pipe": Pg：遠心力鋳鋼管
"Pc: cold-formed pipe": Pc：冷間成形円形鋼管
"Cr: cruciform": Cr：十字型断面
"E: L or T": E：L形、T形
"M: several shapes": M：複合
"Ct: through diaphragm": Ct：通しダイヤフラム
"Ci: inner diaphragm": Ci：内ダイヤフラム
"Co: outer diaphragm": Co：外ダイヤフラム
"C: through column, diaphragm not stated": C：柱通し（形式不明）
"B: through beam": B：梁通し
Box column: 箱形断面柱
H column: H形断面柱
Round column: 円形断面柱
Cruciform column: 十字型断面柱
Mixed columns: 複合断面の柱
box beam: 箱形断面梁
H beam: H形断面梁
L or T beam: L形・T形断面梁
Welded on site: 現場溶接
Welded in the shop: 工場溶接
On site, in the paper's stock: 現場溶接の論文値
Era (buildings): 年代（棟数）
Share of the buildings (%): 建物の割合 (%)
(a) By era: (a) 年代別
Era: 年代
(b) By region: (b) 地区別
Region: 地区
Core layout: コア形式
Sketched width over the floor's: 模式図での基準階に対する幅の比
Sketched depth over the floor's: 模式図での基準階に対する奥行の比
$T_1$ (s): $T_1$ (s)
Typical floor area (m²): 基準階面積 (m²)
({letter}) By era: ({letter}) 年代別
({letter}) By region: ({letter}) 地区別
Mean of the paper's stock: 平均の論文値
From the counts: 棟数から求めた値
Site-welded buildings (%): 梁端現場溶接建物 (%)
Printed share: 割合の論文値
A building's performance sheet is coded by the shapes of its members, its diaphragms, and how and where its beam ends are joined. Wording that no rule covers is listed and not coded. The buildings are then counted by era and region. The paper's database is not public, so without a table of buildings the study shows the printed counts and statistics, checks their arithmetic, and codes the paper's example sheet.: 各建物の性能評定シートを、部材の断面形状、通し形式、梁端の接合形式と溶接形式によって分類する。どの規則にも当てはまらない記載は、分類せずに一覧に示す。次に、建物を年代別・地区別に集計する。論文のデータベースは公開されていないため、建物一覧が与えられない場合は、論文の棟数と統計値を示してその計算を確かめ、論文の評定シート例を分類する。
The study names no table of buildings.: 建物一覧が指定されていない。
Floor area, era {era} (m2): 基準階面積、年代{era} (m2)
Core, era {era}: コア形式、年代{era}
$T_1 C_b$ (s): $T_1 C_b$ (s)
Item: 項目
Tables 1 to 4. The codes and their wording, as printed.: 表1～4　論文の略号と名称。
Table 5. The cells of the example sheet that are coded, as printed.: 表5　論文の性能評定シート例のうち、分類に用いる欄。
Table 6. The codes of the example sheet in Table 5. The paper takes every splice as welded on site.: 表6　表5の性能評定シート例の分類結果。論文は継手をすべて現場溶接としている。
Table 7. The paper's buildings by era, as printed.: 表7　論文の年代別対象建物棟数。
Fig. 3. The printed shares of site-welded buildings, beside their counts.: 図3　梁端現場溶接建物の割合の論文値と棟数。
Figs. 5 and 6. The printed statistics over all eras.: 図5、6　全年代の統計値（論文値）。
Table 8. The categories of existing high-rises, as printed.: 表8　既存高層建物のカテゴリ（論文値）。
Beam-to-column joint: 柱梁仕口
Column splice: 柱継手
Beam splice: 梁継手
Shape of the members: 部材断面形状
Through member: 通し形式
Connection of the flange: フランジの接合形式
Connection of the web: ウェブの接合形式
Place of welding: 溶接形式
With site-welded beam ends: 梁端現場溶接建物
Cell of the sheet: 評定シートの欄
Wording: 記載
"No rule covers: {wording}": 規則に当てはまらない記載：{wording}
Site-welded: 現場溶接
Share of the counts: 棟数から求めた割合
Table: 表
Code: 略号
Standard deviation: 標準偏差
The codes of each building. N is not stated, and ? is not read.: 各建物の分類結果。N は記載なし、? は判読不能を表す。
"Figs. 1 to 3, of the study's buildings: the count of each code by era.": 図1～3　対象建物の略号ごとの年代別棟数。
"Table 8, of the study's site-welded offices: the middle half of each value, and the commonest core.": 表8　対象建物のうち梁端現場溶接の事務所建物における、各値の四分位範囲と最も多いコア形式。
Column shape: 柱の断面形状
Beam shape: 梁の断面形状
Diaphragm: 通し形式
Weld: 溶接形式
Line: 行
Name: 名称
Wording that no rule covers.: どの規則にも当てはまらない記載。
Table 7 and Fig. 3. The study's buildings by region, era and place of welding.: 表7、図3　対象建物の地区別・年代別・溶接形式別の棟数。
Figs. 5 and 6. The statistics of the study's buildings by region and era.: 図5、6　対象建物の地区別・年代別の統計値。
Joint flange: 仕口のフランジ
Joint web: 仕口のウェブ
Column splice flange: 柱継手のフランジ
Column splice web: 柱継手のウェブ
Beam splice flange: 梁継手のフランジ
Beam splice web: 梁継手のウェブ
Sections of the members: 柱・はり断面材料
not coded: 分類しない
Joints of the members: 柱・はり接合部
Date of appraisal: 評定年月
is in no era, so the building is not counted: どの年代にも属さないため、集計しない
Prefecture: 都道府県
counted nationwide only: 全国の集計にだけ含める
counted as unread: 判読不能として集計する
Shop-welded: 工場溶接
Site-welded share: 現場溶接の割合
Count: 件数
There is none.: 該当なし。
All eras: 全年代
Era {number}: 年代{number}
All buildings: 全建物
Site-welded buildings: 梁端現場溶接建物
Centre core: センターコア
Side core: 片コア
End cores: 両端コア
Other core: その他のコア
$α = T_1 / H$ (s/m): $α = T_1 / H$ (s/m)
The stock of steel high-rises by era and region (Kitamura, Kanazawa and Sato, part 1): 既存高層鋼構造建物の年代別・地区別調査（北村・金澤・佐藤、第1部）
The text on Fig. 3: 図3に関する本文
The text on Fig. 5: 図5に関する本文
Tables 1 to 4: 表1～4
Table 6, and the text before it for the column splice: 表6。柱継手はその前の本文による
Table 7, and the text on Fig. 3: 表7、および図3に関する本文
The text on Figs. 1 and 2, for eras 1 to 4: 図1、2に関する本文（年代1～4）
The text on Figs. 5 and 6; the mean and the standard deviation over all eras: 図5、6に関する本文（全年代の平均値と標準偏差）
Table 8; floor areas and cores are those of eras 1 to 3: 表8。基準階面積とコア形式は年代1～3のもの
Table 1(a), columns: 表1(a) 柱部材
Table 1(b), beams: 表1(b) 梁部材
Table 2, through member: 表2 通し形式
Table 3, connection: 表3 接合形式
Table 4, weld: 表4 溶接形式
Box columns: 箱形断面柱
Through member stated: 通し形式の記載あり
Column through: 柱通し
Nationwide: 全国
Buildings over the four eras: 4つの年代の合計棟数
Share with site-welded beam ends: 梁端現場溶接建物の割合
1) c) ii): 1) c) ii)
Share in Osaka, from the printed 85 of 148: 大阪地区の割合（論文の148棟中85棟から）
Tables 5, 6: 表5、6
The classification rules turn the example sheet into the printed codes: 分類規則により、評定シート例から論文の略号が得られる
Mean of Cb T1 over the stock: 全建物の Cb T1 の平均値
Fig. 6: 図6
Mean of T1 / H over the stock: 全建物の T1 / H の平均値
The printed share is a slip. With 85 buildings, 46% of Osaka's in eras 1 and 2 are site-welded, as nationwide; 69% would need 78% of them, more than in era 3, which the paper calls the peak.: 論文の割合は誤記である。85棟であれば、大阪地区の年代1、2の梁端現場溶接建物は46%となり、全国と同程度である。69%となるには78%が必要で、論文が最大とする年代3を上回る。
Codes of the members' shapes: 部材断面形状の略号
Codes of the through member: 通し形式の略号
Codes of the connection: 接合形式の略号
Codes of the place of welding: 溶接形式の略号
An example of a performance sheet: 性能評定シートの例
Without its cell on walls and devices, which no rule reads.: どの規則も参照しない「耐力壁その他」の欄は省く。
The codes of that sheet: その評定シートの分類結果
Buildings by era: 年代別の棟数
Shares of the members' shapes: 部材断面形状の割合
Without a table of buildings, it has only the numbers that the text prints.: 建物一覧がない場合は、本文に記載された数値だけを示す。
Shares of the through members: 通し形式の割合
Shares of site and shop welding: 現場溶接と工場溶接の割合
Shapes of column and beam in site-welded buildings: 梁端現場溶接建物の柱と梁の断面形状
The paper's database is not public. Set `buildings` to draw it for a table of your own.: 論文のデータベースは公開されていない。`buildings` に手持ちの建物一覧を指定すると描かれる。
The distribution of Cb T1: Cb T1 の頻度分布
The distribution of T1 / H: T1 / H の頻度分布
Core layouts: コア形式
Offices by core layout: コア形式別の事務所建物の棟数
Heights, periods, strengths and areas of site-welded offices: 梁端現場溶接の事務所建物の高さ、周期、耐力、基準階面積
Categories of existing high-rises: 既存高層建物のカテゴリ
The study `highrise` runs a building of each.: 各カテゴリの建物は `highrise` で解析する。
"Kitamura: the stock of steel high-rises": 北村：既存高層鋼構造建物の調査
Kitamura, Kanazawa and Sato, Structural damage evaluation based on cumulative plastic deformation, part 1: 北村・金澤・佐藤「累積塑性変形に基づく構造損傷評価」第1部
Of the 781 steel high-rises appraised from 1966 to 2001, 61 % have beam ends that were welded on site.: 1966～2001年に評定を受けた高層鋼構造建物781棟のうち、61 % は梁端が現場溶接である。
