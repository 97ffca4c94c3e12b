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
Median: 中央値
Low: 下限
High: 上限
Share that agree: 一致の割合
Standing: 評価
Moved most by: 影響の大きい入力
Run: 解析ケース
seed of {name}: "{name}の乱数の種"
calibrated {key}: "{key}の同定値"
