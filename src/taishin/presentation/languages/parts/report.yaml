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
Note: 備考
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
clearance: クリアランス
collapse: 倒壊
damping: 減衰
drift: 基線のずれ
energy fit: エネルギースペクトルへの適合
figures: 図
fitted exponent: 同定した指数
floor energies: 各階のエネルギー
formula range: 式の適用範囲
input angle: 入力方向
large drift: 大きな層間変形角
no mass: 質量なし
record: 地震記録
skipped test: 除外した実験
steel designation: 鋼材の呼称
storey table: 層の表
strain: ひずみ
target unit: 目標スペクトルの単位
time step: 時間刻み
trial: 感度解析
units: 単位
unused column: 未使用の列
