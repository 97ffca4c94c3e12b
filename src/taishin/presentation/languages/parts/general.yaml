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
Lattice column: 格子モデルの柱
Fibre column: ファイバーモデルの柱
