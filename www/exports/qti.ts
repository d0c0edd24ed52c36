// A quiz in QTI 1.2, as Canvas imports it, with a group for each kind from which a student draws one question.
import type { Bytes } from "../bytes";
import type { Question } from "../engine/variants";
import { t, textOf } from "../messages";
import { zip } from "./files";
import {
  type Bank,
  decimal,
  linesHtml,
  passageHtml,
  solutionHtml,
  spellings,
  variantName,
} from "./questions";
import { worded } from "./wording";
import { type Xml, xml, xmlFile } from "./xml";

const material = ({ source }: Xml): Xml =>
  xml`<material><mattext texttype="text/html">${source}</mattext></material>`;

const metadata = (fields: Record<string, string | number>): Xml =>
  xml`<qtimetadata>${Object.entries(fields).map(
    ([label, entry]) =>
      xml`<qtimetadatafield><fieldlabel>${label}</fieldlabel><fieldentry>${entry}</fieldentry></qtimetadatafield>`,
  )}</qtimetadata>`;

/** A numerical question has one answer, so of several numbers it asks for the last, which needs all the work. */
function responseOf({ statement: { kind }, scheme: { answer } }: Question): {
  type: string;
  prompt: string;
  condition: Xml;
} {
  if (kind === "decrypt" || kind === "weak") {
    const texts = spellings(answer, kind === "weak").map(
      (text) => xml`<varequal respident="response1">${text}</varequal>`,
    );
    return { type: "short_answer_question", prompt: t("bank.letters"), condition: xml`${texts}` };
  }
  const { value = 0, tolerance = 0 } = answer.at(-1) ?? {};
  return {
    type: "numerical_question",
    prompt: t(`bank.only.${kind}`),
    condition: xml`<vargte respident="response1">${decimal(value - tolerance)}</vargte><varlte respident="response1">${decimal(value + tolerance)}</varlte>`,
  };
}

/** Canvas imports each range that it finds as a right answer, so the usual slips cannot have their own advice. */
function item(question: Question, ident: string, number: number): Xml {
  const { title, question: asked, solution } = worded(question.statement);
  const { type, prompt, condition } = responseOf(question);
  const always = (feedback: string): Xml =>
    xml`<respcondition continue="Yes"><conditionvar><other/></conditionvar><displayfeedback feedbacktype="Response" linkrefid="${feedback}"/></respcondition>`;
  return xml`
      <item ident="${ident}" title="${variantName(title, number)}">
        <itemmetadata>${metadata({ question_type: type, points_possible: 1 })}</itemmetadata>
        <presentation>
          ${material(xml`${passageHtml(asked)}<p>${prompt}</p>`)}
          <response_str ident="response1" rcardinality="Single">
            <render_fib fibtype="${type === "numerical_question" ? "Decimal" : "String"}"><response_label ident="answer1"/></render_fib>
          </response_str>
        </presentation>
        <resprocessing>
          <outcomes><decvar maxvalue="100" minvalue="0" varname="SCORE" vartype="Decimal"/></outcomes>
          ${always("general_fb")}
          <respcondition continue="No"><conditionvar>${condition}</conditionvar><setvar action="Set" varname="SCORE">100</setvar></respcondition>
          ${always("general_incorrect_fb")}
        </resprocessing>
        <itemfeedback ident="general_fb"><flow_mat>${material(solutionHtml(solution))}</flow_mat></itemfeedback>
        <itemfeedback ident="general_incorrect_fb"><flow_mat>${material(xml`<p>${textOf(question.scheme.hint)}</p>`)}</flow_mat></itemfeedback>
      </item>`;
}

/** Canvas replaces what it imported before under the same identifier, so `ident` differs from one quiz to the next. */
export function qtiPackage({ title, instructions, groups }: Bank, ident: string): Promise<Bytes> {
  const group = (questions: Question[], g: number): Xml => xml`
    <section ident="${ident}_${g}" title="${questions[0] ? worded(questions[0].statement).title : ""}">
      <selection_ordering><selection><selection_number>1</selection_number>
        <selection_extension><points_per_item>1</points_per_item></selection_extension></selection></selection_ordering>${questions.map((question, i) => item(question, `${ident}_${g}_${i}`, i + 1))}
    </section>`;
  const quiz = xml`<questestinterop xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2">
  <assessment ident="${ident}" title="${title}">
    <section ident="root_section">${groups.map(group)}
    </section>
  </assessment>
</questestinterop>`;
  const settings = xml`<quiz identifier="${ident}" xmlns="http://canvas.instructure.com/xsd/cccv1p0">
  <title>${title}</title>
  <description>${linesHtml(instructions).source}</description>
  <quiz_type>assignment</quiz_type>
  <points_possible>${groups.length}</points_possible>
</quiz>`;
  const [quizPath, settingsPath] = [`${ident}/${ident}.xml`, `${ident}/assessment_meta.xml`];
  const manifest = xml`<manifest identifier="${ident}_manifest" xmlns="http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1">
  <metadata><schema>IMS Content</schema><schemaversion>1.1.3</schemaversion></metadata>
  <organizations/>
  <resources>
    <resource identifier="${ident}" type="imsqti_xmlv1p2"><file href="${quizPath}"/><dependency identifierref="${ident}_meta"/></resource>
    <resource identifier="${ident}_meta" type="associatedcontent/imscc_xmlv1p1/learning-application-resource" href="${settingsPath}">
      <file href="${settingsPath}"/>
    </resource>
  </resources>
</manifest>`;
  return zip({
    "imsmanifest.xml": xmlFile(manifest),
    [quizPath]: xmlFile(quiz),
    [settingsPath]: xmlFile(settings),
  });
}
