import { Card, Text } from './ui';

// This file has one bug on purpose.
export function Offer() {
  return (
    <Text>
      <Card>Half price</Card>
    </Text>
  );
}
