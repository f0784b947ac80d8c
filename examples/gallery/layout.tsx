/** The few pieces from which every page is laid out. */
import { createContext, useContext, type ReactNode } from "react";
import { Efl } from "node-efl";
import { elements, type Props } from "node-efl/react";
import * as widgets from "node-efl/widgets";

export const Ui = elements(Efl.Ui);
export const Desktop = elements(widgets);
export const { Horizontal, Vertical } = Efl.Ui.LayoutOrientation;

/** Hints for what takes a whole line, and no more height than it needs. */
export const line = { hintWeight: { x: 1, y: 0 } };
/** Hints for what takes no more room than it needs. */
export const tight = { hintWeight: { x: 0, y: 0 } };

export const margin = (all: number) => ({ l: all, r: all, t: all, b: all });

/** Shows a sentence in the status bar. */
export const Report = createContext<(sentence: string) => void>(() => {});
export const useReport = () => useContext(Report);

type BoxProps = Props<typeof Efl.Ui.Box>;

const spaced = {
  contentPadding: { padHoriz: 8, padVert: 8 },
  contentAlign: { alignHoriz: 0, alignVert: 0 },
};

export const Column = (props: BoxProps) => <Ui.Box {...spaced} {...props} />;

export const Row = (props: BoxProps) => (
  <Ui.Box orientation={Horizontal} {...spaced} {...line} {...props} />
);

/** Columns of one width that fill the page. */
export const Columns = (props: BoxProps) => (
  <Row homogeneous hintWeight={{ x: 1, y: 1 }} {...props} />
);

/** A titled group. With `grows`, it shares the spare height. */
export function Section(props: { title: string; grows?: boolean; children: ReactNode }) {
  return (
    <Ui.Frame text={props.title} hintWeight={{ x: 1, y: props.grows ? 1 : 0 }}>
      <Ui.Box>
        <Column hintMargin={margin(6)}>{props.children}</Column>
      </Ui.Box>
    </Ui.Frame>
  );
}

export function Field({ label, children }: { label: string; children: ReactNode }) {
  return (
    <Row>
      <Desktop.Label text={label} {...tight} hintSizeMin={{ w: 100, h: 0 }} />
      {children}
    </Row>
  );
}

export const Action = (props: Props<typeof Efl.Ui.Button>) => (
  <Ui.Button {...tight} hintSizeMin={{ w: 90, h: 30 }} {...props} />
);

export const Icon = ({ icon, size = 16 }: { icon: string; size?: number }) => (
  <Ui.Image icon={icon} hintSizeMin={{ w: size, h: size }} />
);

const TINTS = ["#3584e450", "#2ec27e50", "#ff780050", "#9141ac50"];

/** A coloured area with a caption, which shows where a container puts its child. */
export function Tile({ text, tint = 0, ...props }: BoxProps & { text: string; tint?: number }) {
  return (
    <Ui.Box {...props}>
      <Ui.Box.Part name="background" color={TINTS[tint % TINTS.length]} />
      <Desktop.Label text={text} hintMargin={margin(6)} hintFill={{ x: false, y: false }} />
    </Ui.Box>
  );
}
