# Motions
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

# Groups of springs
Beams: 梁
Columns: 柱
Dampers: ダンパー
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

# Pushovers
Base shear (kN): ベースシア (kN)
Top displacement over height (%): 全体変形角 (%)
Beam hinge: 梁の降伏ヒンジ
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
Loops of the spring of each group that dissipates most, under “{motion}” at an angle of {angle:g}°.: 各グループで吸収エネルギーが最大のばねの履歴曲線（「{motion}」、入力方向 {angle:g}°）。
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
