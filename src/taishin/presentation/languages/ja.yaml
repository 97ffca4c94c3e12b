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
