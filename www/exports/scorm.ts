// A SCORM 1.2 package: a saved page, and the manifest that makes it one gradable unit.
import type { Bytes } from "../bytes";
import { shortened, zip } from "./files";
import { xml, xmlFile } from "./xml";

/** The schema's limit. */
const MAX_TITLE_CHARACTERS = 200;

const PACKAGE_NAMESPACE = "http://www.imsproject.org/xsd/imscp_rootv1p1p2";

export function scormPackage(title: string, page: string): Promise<Bytes> {
  const name = shortened(title, MAX_TITLE_CHARACTERS);
  const attributes = xml`identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html"`;
  const manifest = xml`<manifest identifier="orthocipher" version="1" xmlns="${PACKAGE_NAMESPACE}"
  xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>${name}</title>
      <item identifier="item" identifierref="page" isvisible="true"><title>${name}</title></item>
    </organization>
  </organizations>
  <resources>
    <resource ${attributes}><file href="index.html"/></resource>
  </resources>
</manifest>`;
  return zip({ "imsmanifest.xml": xmlFile(manifest), "index.html": page });
}
