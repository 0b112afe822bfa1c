import { Table, Text } from "@mantine/core";
import { useBaselineTitle } from "@/features/baselines/queries";
import { count } from "@/format/values";
import { Copyable } from "@/ui/Copyable";
import { Folded } from "@/ui/Folded";
import { Section } from "@/ui/Section";
import { type Column, isKnown, lettersOf, nameOf } from "./columns";
import { differs, type Input, inputsOf, UNCHANGED } from "./inputs";

function InputTable({ title, headings, inputs }: { title: string; headings: string[]; inputs: Input[] }) {
  return (
    <Copyable title={title}>
      <Table layout="fixed" horizontalSpacing={0} style={{ overflowWrap: "anywhere" }}>
        <Table.Thead>
          <Table.Tr style={{ verticalAlign: "bottom" }}>
            {["Input", ...headings].map((heading, at) => (
              <Table.Th key={heading} scope="col" pr="md" w={at === 0 ? "28%" : undefined}>
                {heading}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {inputs.map(({ kind, label, words }) => (
            <Table.Tr key={`${kind} ${label}`} style={{ verticalAlign: "top" }}>
              <Table.Th scope="row" fw={400} pr="md">
                {label}
                {kind && (
                  <Text span size="xs" c="dimmed">
                    {" "}
                    ({kind.toLowerCase()})
                  </Text>
                )}
              </Table.Th>
              {headings.map((heading, at) => (
                <Table.Td key={heading} pr="md" c={words[at]?.startsWith(UNCHANGED) ? "dimmed" : undefined}>
                  {words[at]}
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Copyable>
  );
}

export function InputsSection({ columns }: { columns: Column[] }) {
  const known = columns.filter(isKnown);
  const inputs = inputsOf(
    known.map(({ chosen }) => chosen),
    useBaselineTitle(),
  );
  const [different, same] = [inputs.filter(differs), inputs.filter((each) => !differs(each))];
  const aligned = (input: Input) => ({
    ...input,
    words: columns.map(
      (column) => (isKnown(column) ? input.words[known.indexOf(column)] : column.gap?.word) ?? "",
    ),
  });
  const letters = lettersOf(known);
  return (
    <Section title="What differs">
      {different.length > 0 ? (
        <InputTable
          title="Inputs that differ"
          headings={columns.map(nameOf)}
          inputs={different.map(aligned)}
        />
      ) : (
        <Text>
          {known.length > 1
            ? `${letters} have the same inputs.`
            : "Add another run or cell to see what differs."}
        </Text>
      )}
      <Folded
        name="same inputs"
        summary={`${count(same.length, "input")} ${known.length > 1 ? "the same in" : "of"} ${letters}`}
      >
        <InputTable title="Inputs that are the same" headings={[letters]} inputs={same} />
      </Folded>
    </Section>
  );
}
