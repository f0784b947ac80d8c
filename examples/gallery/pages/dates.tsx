import { useState } from "react";
import { Efl } from "node-efl";
import { Column, Columns, Desktop, line, Section, Ui } from "../layout";

interface Day {
  year: number;
  month: number;
  day: number;
}

/** C's `struct tm` counts years from 1900 and months from 0. */
function timeOf({ year, month, day }: Day): Efl.Time {
  const unused = { tmSec: 0, tmMin: 0, tmHour: 0, tmWday: 0, tmYday: 0, tmIsdst: -1 };
  return { ...unused, tmYear: year - 1900, tmMon: month - 1, tmMday: day };
}

function dayOf({ tmYear, tmMon, tmMday }: Efl.Time): Day {
  return { year: tmYear + 1900, month: tmMon + 1, day: tmMday };
}

const two = (number: number) => String(number).padStart(2, "0");

export function Dates() {
  const [date, setDate] = useState<Day>({ year: 2030, month: 6, day: 14 });
  const [time, setTime] = useState({ hour: 9, min: 30 });
  return (
    <Columns>
      <Column>
        <Section title="Calendar">
          <Ui.Calendar
            hintSizeMin={{ w: 0, h: 240 }}
            formatString={{ string: "%B %Y", type: Efl.Ui.FormatStringType.Time }}
            date={timeOf(date)}
            onChanged={(_, { target }) => setDate(dayOf(target.date))}
          />
        </Section>
        <Section title="Appointment">
          <Desktop.Label {...line} name="appointment">
            {date.year}-{two(date.month)}-{two(date.day)} at {two(time.hour)}:{two(time.min)}
          </Desktop.Label>
        </Section>
      </Column>
      <Column>
        <Section title="Date picker">
          <Ui.Datepicker date={date} onDateChanged={(_, { target }) => setDate(target.date)} />
        </Section>
        <Section title="Time picker">
          <Ui.Timepicker
            is24hour
            time={time}
            onTimeChanged={(_, { target }) => setTime(target.time)}
          />
        </Section>
        <Section title="Clock">
          <Ui.Clock i18nName="Now" />
        </Section>
      </Column>
    </Columns>
  );
}
