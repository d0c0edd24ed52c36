// A quiz in QTI 1.2, as Canvas imports it.
// It has a group for each kind of exercise, from which a student draws one question.
import type { Bytes } from "../bytes";
import type { Question } from "../engine/variants";
import { t, textOf } from "../messages";
import { zip } from "./files";
import {
  type Bank,
  decimal,
  groupTitle,
  linesHtml,
  questionHtml,
  solutionHtml,
  spellings,
  variantName,
} from "./questions";
import { worded } from "./wording";
import { element, type Xml, xml, xmlFile } from "./xml";

const MANIFEST_NAMESPACE = "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1";
const SETTINGS_TYPE = "associatedcontent/imscc_xmlv1p1/learning-application-resource";

/** The part of a question that depends on its type. */
interface Response {
  type: "short_answer_question" | "numerical_question";
  prompt: string;
  /** What a right answer satisfies. */
  condition: Xml;
}

const material = ({ source }: Xml): Xml =>
  xml`<material><mattext texttype="text/html">${source}</mattext></material>`;

function metadata(fields: Record<string, string | number>): Xml {
  const entries = Object.entries(fields).map(([label, entry]) =>
    element("qtimetadatafield", element("fieldlabel", label), element("fieldentry", entry)),
  );
  return element("qtimetadata", entries);
}

function responseOf({ statement: { kind }, scheme: { answer } }: Question): Response {
  if (kind === "decrypt" || kind === "weak") {
    const texts = spellings(answer, kind === "weak").map(
      (text) => xml`<varequal respident="response1">${text}</varequal>`,
    );
    return { type: "short_answer_question", prompt: t("bank.letters"), condition: xml`${texts}` };
  }
  // A numerical question has one answer. Of several numbers it asks for the last, which needs all the work.
  const { value = 0, tolerance = 0 } = answer.at(-1) ?? {};
  const atLeast = xml`<vargte respident="response1">${decimal(value - tolerance)}</vargte>`;
  const atMost = xml`<varlte respident="response1">${decimal(value + tolerance)}</varlte>`;
  return { type: "numerical_question", prompt: t(`bank.only.${kind}`), condition: xml`${atLeast}${atMost}` };
}

/** A rule that shows some feedback for any answer that gets as far as it. */
function feedbackRule(ident: string): Xml {
  const display = xml`<displayfeedback feedbacktype="Response" linkrefid="${ident}"/>`;
  return xml`<respcondition continue="Yes"><conditionvar><other/></conditionvar>${display}</respcondition>`;
}

/** A rule that gives full marks, and skips the rules after it. */
function scoringRule(condition: Xml): Xml {
  const score = xml`<setvar action="Set" varname="SCORE">100</setvar>`;
  return xml`<respcondition continue="No"><conditionvar>${condition}</conditionvar>${score}</respcondition>`;
}

const feedback = (ident: string, content: Xml): Xml =>
  xml`<itemfeedback ident="${ident}"><flow_mat>${material(content)}</flow_mat></itemfeedback>`;

/** Canvas imports each range that it finds as a right answer, so the usual slips get no advice here. */
function item(question: Question, ident: string, number: number, instructions: string): Xml {
  const { title, question: asked, solution } = worded(question.statement);
  const { type, prompt, condition } = responseOf(question);
  const fieldType = type === "numerical_question" ? "Decimal" : "String";
  return xml`
      <item ident="${ident}" title="${variantName(title, number)}">
        <itemmetadata>${metadata({ question_type: type, points_possible: 1 })}</itemmetadata>
        <presentation>
          ${material(xml`${questionHtml(instructions, asked)}<p>${prompt}</p>`)}
          <response_str ident="response1" rcardinality="Single">
            <render_fib fibtype="${fieldType}"><response_label ident="answer1"/></render_fib>
          </response_str>
        </presentation>
        <resprocessing>
          <outcomes><decvar maxvalue="100" minvalue="0" varname="SCORE" vartype="Decimal"/></outcomes>
          ${feedbackRule("general_fb")}
          ${scoringRule(condition)}
          ${feedbackRule("general_incorrect_fb")}
        </resprocessing>
        ${feedback("general_fb", solutionHtml(solution))}
        ${feedback("general_incorrect_fb", element("p", textOf(question.scheme.hint)))}
      </item>`;
}

function groupXml(questions: Question[], ident: string, instructions: string): Xml {
  const points = element("selection_extension", element("points_per_item", 1));
  const items = questions.map((question, i) => item(question, `${ident}_${i}`, i + 1, instructions));
  return xml`
    <section ident="${ident}" title="${groupTitle(questions)}">
      <selection_ordering><selection><selection_number>1</selection_number>
        ${points}</selection></selection_ordering>${items}
    </section>`;
}

function quizXml({ title, instructions, groups }: Bank, ident: string): Xml {
  const sections = groups.map((questions, i) => groupXml(questions, `${ident}_${i}`, instructions));
  return xml`<questestinterop xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2">
  <assessment ident="${ident}" title="${title}">
    <section ident="root_section">${sections}
    </section>
  </assessment>
</questestinterop>`;
}

function settingsXml({ title, instructions, groups }: Bank, ident: string): Xml {
  return xml`<quiz identifier="${ident}" xmlns="http://canvas.instructure.com/xsd/cccv1p0">
  <title>${title}</title>
  <description>${linesHtml(instructions).source}</description>
  <quiz_type>assignment</quiz_type>
  <points_possible>${groups.length}</points_possible>
</quiz>`;
}

function manifestXml(ident: string, quizPath: string, settingsPath: string): Xml {
  const quizFiles = xml`<file href="${quizPath}"/><dependency identifierref="${ident}_meta"/>`;
  return xml`<manifest identifier="${ident}_manifest" xmlns="${MANIFEST_NAMESPACE}">
  <metadata><schema>IMS Content</schema><schemaversion>1.1.3</schemaversion></metadata>
  <organizations/>
  <resources>
    <resource identifier="${ident}" type="imsqti_xmlv1p2">${quizFiles}</resource>
    <resource identifier="${ident}_meta" type="${SETTINGS_TYPE}" href="${settingsPath}">
      <file href="${settingsPath}"/>
    </resource>
  </resources>
</manifest>`;
}

/** Canvas replaces what it imported before under the same identifier, so each quiz needs its own `ident`. */
export function qtiPackage(bank: Bank, ident: string): Promise<Bytes> {
  const quizPath = `${ident}/${ident}.xml`;
  const settingsPath = `${ident}/assessment_meta.xml`;
  return zip({
    "imsmanifest.xml": xmlFile(manifestXml(ident, quizPath, settingsPath)),
    [quizPath]: xmlFile(quizXml(bank, ident)),
    [settingsPath]: xmlFile(settingsXml(bank, ident)),
  });
}
