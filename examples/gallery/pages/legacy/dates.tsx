import { Column, Columns, line, Section, useReport } from "../../layout";
import { Legacy } from "./shared";

const DAY = new Date(2030, 5, 12, 9, 30);

export function LegacyDates() {
  const report = useReport();
  return (
    <Columns>
      <Section title="Calendar" grows>
        <Legacy.Calendar
          {...line}
          selectedTime={DAY}
          onDisplayChanged={() => report("Another month is shown")}
        />
      </Section>
      <Column>
        <Section title="Clock">
          <Legacy.Clock showSeconds />
        </Section>
        <Section title="Date and time">
          <Legacy.Datetime i18nName="Departure" format="%d %b %Y %H:%M" value={DAY} />
        </Section>
        <Section title="Days of the week" grows>
          <Legacy.Dayselector {...line} onChanged={() => report("The days have changed")} />
        </Section>
      </Column>
    </Columns>
  );
}
